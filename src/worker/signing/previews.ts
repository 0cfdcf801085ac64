import { messageOf } from '../../base/errors';
import type { Lookup } from '../../lookup/lookup';
import { previewTransaction } from '../../lookup/transaction/read-outcome';
import type { Outcome } from '../../lookup/transaction/views';
import type { RequestView } from '../../protocol/signing/messages';
import type { StoredRequest } from './request-store';

const PREVIEWS_KEPT = 20;

interface Preview {
  network: string;
  outcome: Outcome | null;
  isRunning: boolean;
}

/** Kept apart from the readings, which a new verdict drops: that is no reason to ask the node again. */
export interface Previews {
  has(key: string): boolean;
  /** Does nothing while one is running. */
  start(request: StoredRequest, network: string): void;
  addTo(view: RequestView): RequestView;
}

export function requestPreviews(lookupOf: (network: string) => Promise<Lookup>): Previews {
  const previews = new Map<string, Preview>();

  async function run(preview: Preview, text: string, account: string | null): Promise<void> {
    const onEffects = (outcome: Outcome): void => void (preview.outcome = outcome);
    try {
      const lookup = await lookupOf(preview.network);
      onEffects(await previewTransaction(lookup, text, { account, onEffects }));
    } catch (error) {
      onEffects({ status: 'unavailable', problem: messageOf(error) });
    }
    preview.isRunning = false;
  }

  return {
    has: (key) => previews.has(key),
    start({ key, content, account = null }, network) {
      if (!('text' in content) || previews.get(key)?.isRunning) return;
      const preview = { network, outcome: null, isRunning: true };
      previews.set(key, preview);
      for (const old of [...previews.keys()].slice(0, -PREVIEWS_KEPT)) previews.delete(old);
      void run(preview, content.text, account);
    },
    addTo(view) {
      const preview = previews.get(view.key);
      if (!view.transaction || preview?.network !== view.network) return view;
      const transaction = { ...view.transaction, preview: preview.outcome };
      return { ...view, transaction, previewing: preview.isRunning };
    },
  };
}
