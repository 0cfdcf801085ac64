import type { Chain } from '../chain/chain';
import { isLinked, listing, type Indexes } from './search';

const HOUR = 3_600_000;

const made = new WeakMap<Chain, { clocks: number[]; xml: string }>();

/** Kept for an hour, as the real one is. An hour can pass on the wall's clock or the chain's. */
export function sitemap(chain: Chain, indexes: Indexes): string {
  const clocks = [Date.now(), chain.timeAt(chain.checkpoint)];
  const last = made.get(chain);
  if (last && clocks.every((now, at) => now - last.clocks[at] < HOUR)) return last.xml;
  // The server's query has no ORDER BY.
  const urls = listing(indexes)
    .filter(isLinked)
    .map(({ name }) => `<url><loc>https://www.moveregistry.com/package/${name}</loc></url>`)
    .reverse();
  const xml = `<?xml version="1.0" encoding="UTF-8"?>
    <urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
    ${urls.join('')}</urlset>`;
  made.set(chain, { clocks, xml });
  return xml;
}
