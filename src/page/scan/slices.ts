const SLICE_MS = 12;

/** Cuts long work into tasks short enough that the page never feels them. */
export interface Slices {
  spent(ms?: number): boolean;
  /** Lets the page run. Rejects once the signal has aborted. */
  rest(): Promise<void>;
  /** Rests until the page has been laid out, after which reading positions costs next to nothing. */
  frame(): Promise<void>;
}

export function slices(signal: AbortSignal): Slices {
  let start = performance.now();
  async function rest(): Promise<void> {
    await new Promise((resume) => setTimeout(resume));
    signal.throwIfAborted();
    start = performance.now();
  }
  return {
    spent: (ms = SLICE_MS) => performance.now() - start > ms,
    rest,
    async frame() {
      // A tab in the background gets no frames.
      await new Promise((resume) => {
        requestAnimationFrame(resume);
        setTimeout(resume, 250);
      });
      await rest();
    },
  };
}
