import * as v from 'valibot';
import type { TabView } from '../../protocol/tab';
import { readAllSealed, readSealed, removeSealed, writeSealed } from '../sealed-session';
import { CONTENTS } from './schemas';

const PREFIX = 'tab:';

const Stored = v.object({
  status: v.picklist(['unsupported', 'off', 'unknown-network', 'active']),
  site: v.nullable(v.string()),
  origin: v.nullable(v.string()),
  network: v.nullable(v.string()),
  ...CONTENTS,
});

export function saveTab(tabId: number, view: TabView): Promise<void> {
  return writeSealed(PREFIX + tabId, view);
}

export async function readTab(tabId: number): Promise<TabView | null> {
  const parsed = v.safeParse(Stored, await readSealed(PREFIX + tabId));
  return parsed.success ? parsed.output : null;
}

export async function readTabs(): Promise<[tabId: number, view: TabView][]> {
  return (await readAllSealed(PREFIX)).flatMap(([tabId, value]) =>
    v.is(Stored, value) ? [[Number(tabId), value]] : [],
  );
}

export function forgetTab(tabId: number): Promise<void> {
  return removeSealed(PREFIX + tabId);
}
