import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import * as v from 'valibot';

const LOCALES = join(import.meta.dirname, '../../locales');
const Catalogue = v.record(v.pipe(v.string(), v.regex(/^[A-Za-z0-9_]+$/)), v.string());

/** Joins `locales/<language>/<area>.json` into the one file a language that browsers read. */
export function localeFiles(): { relativeDest: string; contents: string }[] {
  return readdirSync(LOCALES).map((language) => {
    const messages = readdirSync(join(LOCALES, language))
      .sort()
      .flatMap((file) => areaMessages(join(LOCALES, language, file)));
    // Browsers fold the case of keys, so two that differ only in case would overwrite each other.
    const folded = messages.map(([key]) => key.toLowerCase());
    const twice = folded.find((key, index) => folded.indexOf(key) !== index);
    if (twice) throw new Error(`locales/${language} has two messages named ${twice}`);
    return {
      relativeDest: `_locales/${language}/messages.json`,
      contents: JSON.stringify(Object.fromEntries(messages)),
    };
  });
}

function areaMessages(path: string): [string, { message: string }][] {
  const area = basename(path, '.json');
  const catalogue = v.parse(Catalogue, JSON.parse(readFileSync(path, 'utf8')));
  return Object.entries(catalogue).map(([key, text]) => [
    `${area}_${key}`,
    { message: text.replaceAll('$', '$$$$') },
  ]);
}
