/** Shorter than the 30 seconds after which an idle worker is stopped. */
const HOLD_MS = 20_000;
/** Evidence comes in bursts, and one reply should carry the whole burst. */
const SETTLE_MS = 20;

/** The worker's side of a long poll. */
export interface News<Topic> {
  publish(topic: Topic): void;
  /** Gives the present revision, once it is another than `after`, or after a while without news. */
  next(topic: Topic, after: string | null): Promise<string>;
  forget(topic: Topic): void;
}

export function createNews<Topic>(): News<Topic> {
  // A revision from before the worker was stopped never passes for the present one.
  const first = crypto.randomUUID();
  const revisions = new Map<Topic, string>();
  const listeners = new Set<(topic: Topic) => void>();
  const revisionOf = (topic: Topic): string => revisions.get(topic) ?? first;

  function hear(topic: Topic): Promise<void> {
    return new Promise((resolve) => {
      const listener = (about: Topic): void => {
        if (about !== topic) return;
        listeners.delete(listener);
        clearTimeout(timer);
        setTimeout(resolve, SETTLE_MS);
      };
      const timer = setTimeout(listener, HOLD_MS, topic);
      listeners.add(listener);
    });
  }

  return {
    publish(topic) {
      revisions.set(topic, crypto.randomUUID());
      for (const listener of listeners) listener(topic);
    },
    async next(topic, after) {
      if (after === revisionOf(topic)) await hear(topic);
      return revisionOf(topic);
    },
    forget: (topic) => void revisions.delete(topic),
  };
}
