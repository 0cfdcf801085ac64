import { browser } from 'wxt/browser';
import type { PageSetup, Where } from '../extension/messages/page-protocol';
import type { Summary } from '../lookup/summary';

/** What a site's pages were last told. Waking the worker takes longer than a round trip. */
export interface Remembered {
  where: Where;
  setup: PageSetup;
  /** How long after its `checkedAt` a summary may be drawn. */
  lifetimeMs: number;
  /** By package ID, the most recently shown first. */
  summaries: Summary[];
}

/** Before the origin in a key. The value is JSON text, since storage reorders an object's keys. */
export const REMEMBERED = 'remembered:';

/** Null where there is nothing. Firefox keeps session storage from content scripts altogether. */
export async function recall(): Promise<Remembered | null> {
  try {
    const key = REMEMBERED + location.origin;
    const remembered: Remembered = JSON.parse(
      String((await browser.storage.session.get(key))[key]),
    );
    const isFresh = ({ checkedAt }: Summary): boolean =>
      Date.now() - checkedAt < remembered.lifetimeMs;
    return { ...remembered, summaries: remembered.summaries.filter(isFresh) };
  } catch {
    return null;
  }
}
