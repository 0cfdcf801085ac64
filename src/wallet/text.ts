import type catalogue from '../../locales/en/wallet.json';
import { translator } from '../extension/i18n';

export const t = translator<typeof catalogue>('wallet');
