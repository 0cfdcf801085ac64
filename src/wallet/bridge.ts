import { connectToWorker } from './connect';
import { documentLink } from './link';
import { SIGHTING_EVENT } from './sighting';
import { readSighting } from './sighting-schema';

/** Passes the observer's events to the worker. Until the first one, the worker hears nothing. */
export function startBridge(): void {
  const link = documentLink();
  let report: ReturnType<typeof connectToWorker> | undefined;
  function onEvent(event: Event): void {
    const sighting = readSighting('detail' in event ? event.detail : null);
    if (sighting) (report ??= connectToWorker(link))(sighting);
  }
  link.stopBridge?.();
  link.stopBridge = () => window.removeEventListener(SIGHTING_EVENT, onEvent, true);
  window.addEventListener(SIGHTING_EVENT, onEvent, true);
}
