import PQueue from 'p-queue';
import * as v from 'valibot';
import { browser } from 'wxt/browser';
import type { Summary } from '../../lookup/summary';
import { sameData } from '../../protocol/page-location';
import { REMEMBERED, type Remembered } from '../../protocol/remembered-summaries';

// Badge scripts can write here too, so the worker never takes any of it for its own results.

/** A page reads them all before its first badge. */
export const MOST_REMEMBERED = 100;

const Shaped = v.object({ summaries: v.array(v.object({})) });
const Stored = v.pipe(
  v.string(),
  v.parseJson(),
  v.custom<Remembered>((site) => v.is(Shaped, site)),
);

const queue = new PQueue({ concurrency: 1 });

/** Adds to what a site's next page may draw at once. `read` runs in turn with the forgetting. */
export function remember(origin: string, read: () => Promise<Remembered>): Promise<void> {
  const key = REMEMBERED + origin;
  return quietly(async () => {
    const now = await read();
    const before = (await readAll(key))[0]?.[1];
    const shown = new Set(now.summaries.map(({ packageId }) => packageId));
    const earlier = before && sameData(before.where, now.where) ? before.summaries : [];
    const summaries = [
      ...now.summaries,
      ...earlier.filter(({ packageId }) => !shown.has(packageId)),
    ]
      .filter(({ verdict }) => verdict !== 'unavailable')
      .slice(0, MOST_REMEMBERED);
    await write(key, { ...now, summaries });
  });
}

export function forgetAll(): Promise<void> {
  return quietly(async () =>
    browser.storage.session.remove((await readAll(null)).map(([key]) => key)),
  );
}

/** Drops what newer checks have overtaken. */
export function forgetOlder(newer: Summary[]): Promise<void> {
  const times = new Map(newer.map((it) => [it.network + it.packageId, it.checkedAt]));
  const stands = (it: Summary): boolean =>
    it.checkedAt >= (times.get(it.network + it.packageId) ?? 0);
  return quietly(async () => {
    for (const [key, site] of await readAll(null)) {
      if (site && !site.summaries.every(stands))
        await write(key, { ...site, summaries: site.summaries.filter(stands) });
    }
  });
}

/** Null for what is damaged, which a write then replaces. */
async function readAll(key: string | null): Promise<[key: string, site: Remembered | null][]> {
  return Object.entries(await browser.storage.session.get(key))
    .filter(([name]) => name.startsWith(REMEMBERED))
    .map(([name, text]) => {
      const parsed = v.safeParse(Stored, text);
      return [name, parsed.success ? parsed.output : null];
    });
}

function write(key: string, site: Remembered): Promise<void> {
  return browser.storage.session.set({ [key]: JSON.stringify(site) });
}

/** It is only a head start, and nothing may fail for want of it. */
function quietly(work: () => Promise<void>): Promise<void> {
  return queue.add(work).catch(console.warn);
}
