import movements from '../../../locales/en/movements.json';
import catalogue from '../../../locales/en/transaction.json';
import { translator } from '../../base/translator';

export const t = translator(catalogue);
export const movementText = translator(movements);
