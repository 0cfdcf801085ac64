import * as v from 'valibot';
import { browser } from 'wxt/browser';
import type { TabView } from '../messages/tab-protocol';
import { CONTENTS } from './schemas';

const PREFIX = 'tab:';

const Stored = v.object({
  status: v.picklist(['unsupported', 'off', 'unknown-network', 'active']),
  site: v.nullable(v.string()),
  origin: v.nullable(v.string()),
  network: v.nullable(v.string()),
  ...CONTENTS,
});

/** Session storage outlives the worker, stays in memory, and is out of content scripts' reach. */
export async function saveTab(tabId: number, view: TabView): Promise<void> {
  await browser.storage.session.set({ [PREFIX + tabId]: view });
}

export async function readTab(tabId: number): Promise<TabView | null> {
  const stored = await browser.storage.session.get(PREFIX + tabId);
  const parsed = v.safeParse(Stored, stored[PREFIX + tabId]);
  return parsed.success ? parsed.output : null;
}

export async function readTabs(): Promise<[tabId: number, view: TabView][]> {
  return Object.entries(await browser.storage.session.get(null)).flatMap(([key, value]) =>
    key.startsWith(PREFIX) && v.is(Stored, value)
      ? [[Number(key.slice(PREFIX.length)), value]]
      : [],
  );
}

export async function forgetTab(tabId: number): Promise<void> {
  await browser.storage.session.remove(PREFIX + tabId);
}
