import { browser } from 'wxt/browser';
import {
  createBlockLists,
  LIST_LIFETIME_MS,
  type BlockLists,
} from '../lookup/cautions/block-lists';
import type { Http } from '../services/http';
import { createCache } from '../storage/cache/cache';
import type { Settings } from '../storage/settings/schema';
import { onSettingsChanged } from '../storage/settings/store';

const ALARM = 'block-lists';

/**
 * Keeps the block lists current while they are switched on, and gives them, or null while they are
 * off. Downloads go by the clock alone, so that their timing tells nothing of what is looked up.
 */
export function keepBlockLists(
  http: Http,
  settings: () => Promise<Settings>,
): () => Promise<BlockLists | null> {
  // A database of their own, where no lookup can push out the last good copy.
  const store = createCache('block-lists');
  let lists: BlockLists | null = null;
  const current = async (): Promise<BlockLists | null> =>
    (await settings()).blockLists ? (lists ??= createBlockLists(http, store)) : null;
  const refresh = async (): Promise<unknown> => (await current())?.refresh(LIST_LIFETIME_MS);

  async function follow({ blockLists: isOn }: Settings): Promise<void> {
    const wasOn = Boolean(await browser.alarms.get(ALARM));
    if (isOn && !wasOn) {
      // It rings more often than a list is due, so that a failed download is soon tried again.
      await browser.alarms.create(ALARM, { periodInMinutes: 60 });
      await refresh();
    } else if (wasOn && !isOn) {
      lists = null;
      await Promise.all([browser.alarms.clear(ALARM), store.clear()]);
    }
  }

  browser.alarms.onAlarm.addListener(({ name }) => {
    if (name === ALARM) void refresh();
  });
  onSettingsChanged((next) => void follow(next));
  void settings().then(follow, console.warn);
  return current;
}
