const SLICE_MS = 12;

/** Cuts long work into tasks short enough that the page never feels them. */
export interface Slices {
  spent(): boolean;
  /** Lets the page run. Rejects once the signal has aborted. */
  rest(): Promise<void>;
  /**
   * Rests until the page has just been laid out, when reading styles and positions costs next to
   * nothing.
   */
  frame(): Promise<void>;
}

export function slices(signal: AbortSignal): Slices {
  let start = performance.now();
  function resume(): void {
    signal.throwIfAborted();
    start = performance.now();
  }
  return {
    spent: () => performance.now() - start > SLICE_MS,
    async rest() {
      await new Promise((wake) => setTimeout(wake));
      resume();
    },
    async frame() {
      await laidOut();
      resume();
    },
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
