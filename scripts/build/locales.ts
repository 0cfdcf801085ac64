import words from '../../locales/en/manifest.json';

/** The browser reads only the manifest's words itself. The code imports every other catalogue. */
export function localeFiles(): { relativeDest: string; contents: string }[] {
  const messages = Object.entries(words).map(([key, message]) => [`manifest_${key}`, { message }]);
  const contents = JSON.stringify(Object.fromEntries(messages));
  return [{ relativeDest: '_locales/en/messages.json', contents }];
}
