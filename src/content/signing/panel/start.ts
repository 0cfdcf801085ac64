import type { PanelRequest } from '../../../protocol/signing/messages';
import { askWorker } from '../ask-worker';
import { documentLink, type Link } from '../link';
import { createPanel, PANEL_TAG } from './panel';

const LOOK_MS = 250;
const TRIES = 3;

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
  let turn = 0;
  const panel = createPanel({
    dismiss,
    preview: ({ key }) => void askWorker('walletPreview', { key }).then(refresh, () => null),
    openReport: ({ key }, target) =>
      void askWorker('walletOpenReport', { key, target }).catch(() => null),
    openCode: ({ key }, step) => void askWorker('walletOpenCode', { key, step }).catch(() => null),
  });

  function show(requests: PanelRequest[]): void {
    shown = requests.filter(({ key }) => !dismissed.has(key));
    panel.show(shown);
  }

  function dismiss(): void {
    for (const { key } of shown) dismissed.add(key);
    show([]);
  }

  async function refresh(): Promise<void> {
    const mine = ++turn;
    if (link.behind) return show([]);
    for (let tries = TRIES; mine === turn;) {
      const requests = await askWorker('walletPanel', null).catch(() => null);
      if (mine !== turn) return;
      if (!requests && --tries === 0) return show([]);
      if (requests) show(requests);
      if (requests && shown.every(({ settled }) => settled)) return;
      await new Promise((resume) => setTimeout(resume, LOOK_MS));
    }
  }

  // A page that comes back from the back-forward cache has no request open.
  window.addEventListener('pagehide', (event) => event.isTrusted && dismiss());
  return () => void refresh();
}
