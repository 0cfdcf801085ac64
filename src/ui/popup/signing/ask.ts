import { client } from '../../../protocol/channel';
import type { WalletProtocol } from '../../../protocol/signing/messages';

export const askWallet = client<WalletProtocol>();
