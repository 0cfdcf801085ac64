import { askWorker as askForBadges } from '../../protocol/ask-from-page';
import type { Client } from '../../protocol/channel';
import type { WalletPageProtocol } from '../../protocol/signing/messages';

// The wire format is the same for every protocol.
export const askWorker = askForBadges as unknown as Client<WalletPageProtocol>;
