import catalogue from '../../../locales/en/transaction.json';
import { translator } from '../../base/translator';

export const t = translator(catalogue);
