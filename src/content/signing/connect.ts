import { browser } from 'wxt/browser';
import type { ObservedRequest } from '../../protocol/signing/observed-request';
import { askWorker } from './ask-worker';
import type { Link } from './link';
import { createOutbox } from './outbox';

/** Answers the worker's notices for this document, and gives the function that reports to it. */
export function connectToWorker(link: Link): (observed: ObservedRequest) => void {
  browser.runtime.onMessage.addListener((notice: unknown, _sender, reply) => {
    if (typeof notice !== 'object' || notice === null) return;
    if ('walletRefresh' in notice) link.refreshPanel?.();
    if ('walletScript' in notice && notice.walletScript === link.script) reply(true);
  });
  return createOutbox(link, (observed) =>
    askWorker('walletRequestObserved', { ...observed, script: link.script }),
  );
}
