import type { Link } from './link';
import { REQUESTS_KEPT, type Sighting } from './sighting';

/** A page that floods us reaches the worker no more often than this. */
const PAUSE_MS = 150;

/**
 * Passes sightings to the worker in order, one at a time, and off the wallet's own call stack. From
 * a new request until the worker has it, the panel stays hidden: it still shows the one before.
 */
export function createOutbox(
  link: Link,
  send: (sighting: Sighting) => Promise<unknown>,
): (sighting: Sighting) => void {
  const queue = new Map<number, Sighting>();
  let newest: number | null = null;
  let isDraining = false;

  async function drain(): Promise<void> {
    isDraining = true;
    await pause(0);
    for (const [id, sighting] of queue) {
      queue.delete(id);
      // A message is lost if the worker stops as it arrives.
      const taken = await send(sighting)
        .catch(() => pause(PAUSE_MS).then(() => send(sighting)))
        .then(
          () => true,
          () => false,
        );
      if (taken && id === newest && link.behind === queue) {
        link.behind = null;
        link.refreshPanel?.();
      }
      await pause(PAUSE_MS);
    }
    isDraining = false;
  }

  return (sighting) => {
    if (newest === null || sighting.id > newest) {
      newest = sighting.id;
      link.behind = queue;
      link.refreshPanel?.();
    }
    queue.set(sighting.id, sighting);
    if (queue.size > REQUESTS_KEPT) queue.delete(Math.min(...queue.keys()));
    if (!isDraining) void drain();
  };
}

function pause(ms: number): Promise<void> {
  return new Promise((resume) => setTimeout(resume, ms));
}
