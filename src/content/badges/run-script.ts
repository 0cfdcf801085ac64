import { browser } from 'wxt/browser';
import { askWorker } from '../../protocol/ask-from-page';
import { readRemembered } from '../../protocol/remembered-summaries';
import { startBadges } from './follow-location';

/** Each copy of the script retires those before it, also one from before an update. */
const STARTED = 'sui-provenance:started';

/** Runs once the document has been parsed. */
export async function runBadgeScript(): Promise<void> {
  const life = new AbortController();
  const { signal } = life;
  document.dispatchEvent(new Event(STARTED));
  document.addEventListener(STARTED, () => life.abort(), { signal });
  function isGone(): boolean {
    if (!browser.runtime?.id) life.abort();
    return signal.aborted;
  }

  const remembered = await readRemembered();
  if (!document.body || isGone()) return;
  const take = startBadges({ ask: askWorker, remembered, signal, isGone });
  browser.runtime.onMessage.addListener((notice: unknown, _sender, reply) => {
    if (isGone() || typeof notice !== 'string') return;
    take(notice);
    reply(true);
  });
}
