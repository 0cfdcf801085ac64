import { client } from '../../extension/messages/channel';
import type { WalletProtocol } from '../../extension/messages/wallet-protocol';

export const askWallet = client<WalletProtocol>();
