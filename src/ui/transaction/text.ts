import type catalogue from '../../../locales/en/transaction.json';
import { translator } from '../../extension/i18n';

export const t = translator<typeof catalogue>('transaction');
