const SLICE_MS = 12;

/** Cuts long work into tasks short enough that the page never feels them. */
export interface Slices {
  spent(ms?: number): boolean;
  /** Lets the page run. Rejects once the signal has aborted. */
  rest(): Promise<void>;
  /**
   * Rests until the page has just been laid out, when reading styles and positions costs next to
   * nothing.
   */
  frame(): Promise<void>;
  /** True from then until the next rest. A change to the page then can upset its observers of size. */
  inFrame(): boolean;
  /** True then too, and until the first rest in the page's idle time, which follows its frames. */
  isLaidOut(): boolean;
}

export function slices(signal: AbortSignal, isIdle: boolean): Slices {
  let start = performance.now();
  let moment: 'idle' | 'frame' | null = isIdle ? 'idle' : null;
  function resume(now: typeof moment): void {
    signal.throwIfAborted();
    moment = now;
    start = performance.now();
  }
  return {
    spent: (ms = SLICE_MS) => performance.now() - start > ms,
    async rest() {
      await new Promise((wake) => setTimeout(wake));
      resume(null);
    },
    async frame() {
      await laidOut();
      resume('frame');
    },
    inFrame: () => moment === 'frame',
    isLaidOut: () => moment !== null,
  };
}

/** A new observer of size is called once, between the next frame's layout and its painting. */
function laidOut(): Promise<void> {
  return new Promise((wake) => {
    const observer = new ResizeObserver(done);
    // A tab in the background gets no frames.
    const timer = setTimeout(done, 250);
    function done(): void {
      observer.disconnect();
      clearTimeout(timer);
      wake();
    }
    observer.observe(document.documentElement);
  });
}
