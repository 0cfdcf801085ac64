import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { askWorker } from '../src/page/ask-worker';
import { cardOnAttention } from '../src/page/card/attention';
import { loadedCard } from '../src/page/card/link';

export default defineUnlistedScript(() => {
  globalThis.suiProvenanceCard = loadedCard() ?? cardOnAttention(askWorker);
});
