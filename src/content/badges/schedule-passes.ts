import { slices, type Slices } from './scan/time-slices';

/** A page that keeps changing is read no more often than this. */
const GAP_MS = 100;
/** How long a page that is never idle can hold back the reading of its changes. */
const BUSY_MS = 500;
/** The same for what may make a badge wrong, such as a new verdict. */
const SOON_MS = 100;

export interface Throttle {
  now(): Promise<void>;
  soon(): void;
  /** For what can only add badges. */
  afterChange(): void;
}

/**
 * Runs passes one at a time, when the page is idle. An app builds a view in a burst of changes, and
 * one pass at its end costs a fraction of one for each.
 */
export function throttle(pass: (time: Slices) => Promise<void>, signal: AbortSignal): Throttle {
  let passes = Promise.resolve();
  let startedAt = 0;
  let gap: ReturnType<typeof setTimeout> | undefined;
  let idle = 0;
  let due = Infinity;

  function run(): Promise<void> {
    return (passes = passes
      .then(() => {
        clearTimeout(gap);
        gap = undefined;
        due = Infinity;
        startedAt = performance.now();
        return pass(slices(signal));
      })
      .catch((error: unknown) => {
        if (!signal.aborted) console.warn('Sui Provenance:', error);
      }));
  }

  function within(timeout: number): void {
    const deadline = performance.now() + timeout;
    if (deadline >= due) return;
    due = deadline;
    cancelIdleCallback(idle);
    idle = requestIdleCallback(run, { timeout });
  }

  return {
    now: run,
    soon: () => within(SOON_MS),
    afterChange() {
      if (gap || due < Infinity) return;
      const wait = startedAt + GAP_MS - performance.now();
      if (wait > 0) gap = setTimeout(within, wait, BUSY_MS);
      else within(BUSY_MS);
    },
  };
}
