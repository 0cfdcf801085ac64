import { Fault } from '../base/errors';
import { parseName } from '../sui/names';
import type { Reply } from './http';

/** The registry makes its sitemap anew after an hour. The rest is room for a cache in front of it. */
export const SITEMAP_AGE_MS = 70 * 60_000;
const CACHED_SECONDS = 300;

/** The most that the format allows in one file, so a file of this many is likely one of several. */
const MOST_URLS = 50_000;

/** The names in the registry's sitemap. Throws a `Fault`, not worth a retry, unless it is whole. */
export function readSitemap({ status, headers, body }: Reply): string[] {
  const refusal = (why: string): Fault =>
    new Fault('unsupported', `The Move Registry's sitemap ${why}.`);
  if (status !== 200) throw refusal(`was answered with HTTP ${status}`);
  if (Number(headers.get('age')) > CACHED_SECONDS) throw refusal('is an old copy');
  const xml = new TextDecoder().decode(body).trimEnd();
  if (!xml.endsWith('</urlset>')) throw refusal('is not a whole list');
  const urls = xml.split('<loc>', MOST_URLS + 1).slice(1);
  if (urls.length >= MOST_URLS) throw refusal('is too long');
  const names = urls.map(
    (url) => /^[^<]{1,200}?\/package\/([\w.@/-]{1,300})<\/loc>/.exec(url)?.[1],
  );
  if (names.includes(undefined)) throw refusal('has an entry that is no name');
  // The chain allows names that the API cannot parse, and one of them fails a whole request.
  return [...new Set(names)].flatMap((name) =>
    name && parseName(name)?.name === name ? name : [],
  );
}
