import type catalogue from '../../../locales/en/wallet.json';
import { translator } from '../../wording/translator';

export const t = translator<typeof catalogue>('wallet');
