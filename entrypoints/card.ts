import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { cardOnAttention } from '../src/content/badges/card/open-and-close';
import { loadedCard } from '../src/content/badges/card/loaded-card';
import { askWorker } from '../src/protocol/ask-from-page';

export default defineUnlistedScript(() => {
  globalThis.suiProvenanceCard = loadedCard() ?? cardOnAttention(askWorker);
});
