import { useEffect, useState } from 'preact/hooks';
import { browser } from 'wxt/browser';
import { askTab, type TabView } from '../../protocol/tab';
import { useAsync, type Async } from '../kit/use-async';

export interface Tab extends TabView {
  tabId: number;
}

const POLL_MS = 1000;

/** `popup.html?tab=ID` shows that tab, so that the popup can be opened in a tab of its own. */
async function findTabId(): Promise<number | undefined> {
  const given = new URLSearchParams(location.search).get('tab') ?? '';
  if (/^\d{1,15}$/.test(given)) return Number(given);
  const [active] = await browser.tabs.query({ active: true, currentWindow: true });
  return active?.id;
}

async function readTab(tabId?: number): Promise<Tab | null> {
  tabId ??= await findTabId();
  return tabId === undefined ? null : { ...(await askTab('tab', { tabId })), tabId };
}

/** The tab under the popup, followed while its page loads and changes. */
export function useTab(): Async<Tab | null> {
  const first = useAsync(readTab);
  const [later, setLater] = useState<Tab | null>(null);
  const tabId = first.state === 'ready' ? first.value?.tabId : undefined;
  useEffect(() => {
    if (tabId === undefined) return;
    let stopped = false;
    const follow = async (): Promise<void> => {
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      if (stopped) return;
      const next = await readTab(tabId).catch(() => null);
      if (next) setLater((last) => (JSON.stringify(last) === JSON.stringify(next) ? last : next));
      void follow();
    };
    void follow();
    return () => {
      stopped = true;
    };
  }, [tabId]);
  return later ? { state: 'ready', value: later, retry: first.retry } : first;
}
