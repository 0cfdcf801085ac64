import { browser } from 'wxt/browser';

export type Translate<Catalogue> = (
  key: keyof Catalogue & string,
  values?: Record<string, string | number>,
) => string;

/**
 * Reads the messages of `locales/<language>/<area>.json` through the browser's i18n and fills
 * their `{placeholders}`. Import the English file as a type only, to have the keys checked.
 */
export function translator<Catalogue>(area: string): Translate<Catalogue> {
  // WXT types the keys that it finds in a static `_locales`; ours are joined during the build.
  const i18n: { getMessage(name: string): string } = browser.i18n;
  return (key, values = {}) =>
    i18n
      .getMessage(`${area}_${key}`)
      .replace(/\{(\w+)\}/g, (whole, name: string) => String(values[name] ?? whole));
}
