import type page from '../../locales/en/page.json';
import type transaction from '../../locales/en/transaction.json';
import type verdict from '../../locales/en/verdict.json';
import { translator } from './translator';

export const t = translator<typeof page>('page');
export const transactionText = translator<typeof transaction>('transaction');
export const verdictText = translator<typeof verdict>('verdict');
