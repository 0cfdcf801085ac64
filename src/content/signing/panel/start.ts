import { browser } from 'wxt/browser';
import { longPoll } from '../../../protocol/long-poll';
import type { PanelRequest } from '../../../protocol/signing/messages';
import { askWorker } from '../ask-worker';
import { documentLink, type Link } from '../link';
import { createPanel, PANEL_TAG } from './panel';

/** The worker runs this script again at each request. The first run makes the panel. */
export function startPanel(): void {
  const link = documentLink();
  (link.refreshPanel ??= followRequests(link))();
}

function followRequests(link: Link): () => void {
  // One from before an update of the extension.
  for (const old of document.querySelectorAll(PANEL_TAG)) old.remove();
  const dismissed = new Set<string>();
  let shown: PanelRequest[] = [];
  let polling = new AbortController();
  const panel = createPanel({
    dismiss,
    preview: ({ key }) => void askWorker('walletPreview', { key }).then(refresh, () => null),
    openReport: ({ key }, target) =>
      void askWorker('walletOpenReport', { key, target }).catch(() => null),
    openCode: ({ key }, step) => void askWorker('walletOpenCode', { key, step }).catch(() => null),
  });

  function show(requests: PanelRequest[]): void {
    const isNew = ({ key }: PanelRequest): boolean => !dismissed.has(key);
    // A dismissed request that is still open comes back with the next: the wallet may show either.
    shown = requests.some(isNew) ? requests.filter((it) => isNew(it) || it.ending === null) : [];
    panel.show(shown);
  }

  function dismiss(): void {
    for (const { key } of shown) dismissed.add(key);
    show([]);
  }

  function refresh(): void {
    polling.abort();
    polling = new AbortController();
    if (link.behind) return show([]);
    const ask = (after: string | null) => askWorker('walletPanel', { after });
    void longPoll({ ask, show, fail: () => show([]) }, polling.signal);
  }

  browser.runtime.onMessage.addListener((notice: unknown) => {
    if (typeof notice === 'object' && notice !== null && 'walletRefresh' in notice) refresh();
  });
  // A page that comes back from the back-forward cache has no request open.
  window.addEventListener('pagehide', (event) => event.isTrusted && dismiss());
  return refresh;
}
