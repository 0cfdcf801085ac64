import { browser } from 'wxt/browser';
import type { ObservedRequest } from '../../protocol/signing/observed-request';
import { askWorker } from './ask-worker';
import type { Link } from './link';
import { createOutbox } from './outbox';

/** What a frame needs for a panel to be read in it. */
const LEAST_ROOM = { width: 360, height: 480 };

/** Answers the worker's notices for this document, and gives the function that reports to it. */
export function connectToWorker(link: Link): (observed: ObservedRequest) => void {
  browser.runtime.onMessage.addListener((notice: unknown, _sender, reply) => {
    if (typeof notice !== 'object' || notice === null) return;
    if ('walletScript' in notice && notice.walletScript === link.script) reply(true);
  });
  const { script } = link;
  // A page that comes back from the back-forward cache has no request open.
  window.addEventListener('pagehide', (event) => {
    if (event.isTrusted) askWorker('walletPageLeft', { script }).catch(() => null);
  });
  return createOutbox(link, (requests) => {
    const isCramped = innerWidth < LEAST_ROOM.width || innerHeight < LEAST_ROOM.height;
    return askWorker('walletRequestsObserved', { requests, script, isCramped });
  });
}
