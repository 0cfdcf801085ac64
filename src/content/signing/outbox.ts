import { MOST_REQUESTS, type ObservedRequest } from '../../protocol/signing/observed-request';
import type { Link } from './link';

/** A page that floods us reaches the worker no more often than this. */
const PAUSE_MS = 150;

/**
 * Passes sightings to the worker in order, in batches, and off the wallet's own call stack. From
 * a new request until the worker has it, the panel stays hidden: it still shows the one before.
 */
export function createOutbox(
  link: Link,
  send: (observed: ObservedRequest[]) => Promise<unknown>,
): (observed: ObservedRequest) => void {
  const queue = new Map<number, ObservedRequest>();
  let newest: number | null = null;
  let isDraining = false;

  async function drain(): Promise<void> {
    isDraining = true;
    await pause(0);
    while (queue.size > 0) {
      const observed = [...queue.values()];
      queue.clear();
      // A message is lost if the worker stops as it arrives.
      const taken = await send(observed)
        .catch(() => pause(PAUSE_MS).then(() => send(observed)))
        .then(
          () => true,
          () => false,
        );
      if (taken && observed.some(({ id }) => id === newest) && link.behind === queue) {
        link.behind = null;
        link.refreshPanel?.();
      }
      await pause(PAUSE_MS);
    }
    isDraining = false;
  }

  return (observed) => {
    if (newest === null || observed.id > newest) {
      newest = observed.id;
      link.behind = queue;
      link.refreshPanel?.();
    }
    queue.set(observed.id, observed);
    if (queue.size > MOST_REQUESTS) {
      // The first ones stay, and so does the last. One in between stands for all that are dropped.
      const [standIn = 0, dropped = 0] = [...queue.keys()].slice(-3);
      queue.set(standIn, { id: standIn, chain: null, content: { gap: 'flood' } });
      queue.delete(dropped);
    }
    if (!isDraining) void drain();
  };
}

function pause(ms: number): Promise<void> {
  return new Promise((resume) => setTimeout(resume, ms));
}
