import { browser } from 'wxt/browser';
import { askWorker } from './ask-worker';
import type { Link } from './link';
import { createOutbox } from './outbox';
import type { Sighting } from './sighting';

/** Answers the worker's notices for this document, and gives the function that reports to it. */
export function connectToWorker(link: Link): (sighting: Sighting) => void {
  browser.runtime.onMessage.addListener((notice: unknown, _sender, reply) => {
    if (typeof notice !== 'object' || notice === null) return;
    if ('walletRefresh' in notice) link.refreshPanel?.();
    if ('walletScript' in notice && notice.walletScript === link.script) reply(true);
  });
  return createOutbox(link, (sighting) =>
    askWorker('walletSighting', { ...sighting, script: link.script }),
  );
}
