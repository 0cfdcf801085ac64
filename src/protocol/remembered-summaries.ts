import { browser } from 'wxt/browser';
import type { Summary } from '../lookup/summary';
import type { PageSetup, Where } from './page';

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

declare global {
  /** Left by the loader. Content scripts share a global object that the page cannot reach. */
  var suiProvenanceRemembered: Promise<Record<string, unknown>> | undefined;
}

function readStored(): Promise<Record<string, unknown>> {
  return browser.storage.session.get(REMEMBERED + location.origin);
}

/** Has storage read while the badge script loads. */
export function preloadRemembered(): void {
  globalThis.suiProvenanceRemembered = readStored().catch(() => ({}));
}

/** Null where there is nothing. Firefox keeps session storage from content scripts altogether. */
export async function readRemembered(): Promise<Remembered | null> {
  const started = globalThis.suiProvenanceRemembered;
  globalThis.suiProvenanceRemembered = undefined;
  try {
    // An element with that `id` would show up under the same name, but never as a promise.
    const [text] = Object.values(await (started instanceof Promise ? started : readStored()));
    const remembered: Remembered = JSON.parse(String(text));
    const isFresh = ({ checkedAt }: Summary): boolean =>
      Date.now() - checkedAt < remembered.lifetimeMs;
    return { ...remembered, summaries: remembered.summaries.filter(isFresh) };
  } catch {
    return null;
  }
}
