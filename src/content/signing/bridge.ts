import { REQUEST_EVENT } from '../../protocol/signing/observed-request';
import { readObservedRequest } from '../../protocol/signing/observed-request-schema';
import { connectToWorker } from './connect';
import { documentLink } from './link';

/** Passes the observer's events to the worker. Until the first one, the worker hears nothing. */
export function startBridge(): void {
  const link = documentLink();
  let report: ReturnType<typeof connectToWorker> | undefined;
  function onEvent(event: Event): void {
    const observed = readObservedRequest('detail' in event ? event.detail : null);
    if (observed) (report ??= connectToWorker(link))(observed);
  }
  link.stopBridge?.();
  link.stopBridge = () => window.removeEventListener(REQUEST_EVENT, onEvent, true);
  window.addEventListener(REQUEST_EVENT, onEvent, true);
}
