import type { Answer } from '../summary';

/** The lookups under way, and those that have just ended. */
export interface PendingLookups {
  /** Where the target stands. Starts `work` unless it is running or has just ended. */
  start(
    target: string,
    first: Answer,
    work: (post: (answer: Answer) => void) => Promise<Answer>,
  ): Answer;
  read(target: string): Answer | undefined;
  /** Settles when one of the targets moves on, or after a while without. */
  news(targets: string[]): Promise<void>;
}

/** Long enough for every waiting tab to collect an answer that the cache does not keep. */
const HOLD_MS = 2000;
const POLL_MS = 1500;

/** Lookups end in bursts, and one reply should carry the whole burst. */
const SETTLE_MS = 8;

export function createPendingLookups(): PendingLookups {
  const answers = new Map<string, Answer>();
  const listeners = new Set<(target: string) => void>();

  return {
    read: (target) => answers.get(target),

    start(target, first, work) {
      const current = answers.get(target);
      if (current) return current;
      const post = (answer: Answer): void => {
        answers.set(target, answer);
        for (const listener of listeners) listener(target);
      };
      answers.set(target, first);
      void work(post)
        .then(post)
        .finally(() => setTimeout(() => answers.delete(target), HOLD_MS));
      return first;
    },

    news(targets) {
      const wanted = new Set(targets);
      return new Promise((resolve) => {
        const stop = (): void => {
          listeners.delete(listener);
          clearTimeout(timer);
          setTimeout(resolve, SETTLE_MS);
        };
        const listener = (target: string): void => (wanted.has(target) ? stop() : undefined);
        const timer = setTimeout(stop, POLL_MS);
        listeners.add(listener);
      });
    },
  };
}
