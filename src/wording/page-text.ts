import page from '../../locales/en/page.json';
import transaction from '../../locales/en/transaction.json';
import verdict from '../../locales/en/verdict.json';
import { translator } from '../base/translator';

export const t = translator(page);
export const transactionText = translator(transaction);
export const verdictText = translator(verdict);
