import type catalogue from '../../../locales/en/transaction.json';
import { translator } from '../../wording/translator';

export const t = translator<typeof catalogue>('transaction');
