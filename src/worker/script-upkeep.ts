import PQueue from 'p-queue';
import { browser } from 'wxt/browser';
import type { Settings } from '../storage/settings/schema';
import { readSettings } from '../storage/settings/store';

/**
 * Runs `update` when the extension starts afresh and when its permissions change. The function that
 * it returns runs it again. `doneKey` is the note in session storage that the first run has ended.
 */
export function keepScriptsCurrent(
  doneKey: string,
  update: (settings: Settings) => Promise<unknown>,
): () => Promise<unknown> {
  // One at a time, or two could both find a script unregistered.
  const queue = new PQueue({ concurrency: 1 });
  const run = (): Promise<unknown> =>
    queue.add(async () => update(await readSettings())).catch(console.error);

  browser.permissions.onAdded.addListener(() => void run());
  browser.permissions.onRemoved.addListener(() => void run());
  // Session storage is empty after an install, an update and re-enabling; only two fire an event.
  void browser.storage.session.get(doneKey).then(async (stored) => {
    if (stored[doneKey]) return;
    await run();
    await browser.storage.session.set({ [doneKey]: true });
  });
  return run;
}
