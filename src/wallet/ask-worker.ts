import type { Client } from '../extension/messages/channel';
import type { WalletPageProtocol } from '../extension/messages/wallet-protocol';
import { askWorker as askForBadges } from '../page/ask-worker';

// The wire format is the same for every protocol.
export const askWorker = askForBadges as unknown as Client<WalletPageProtocol>;
