import catalogue from '../../../locales/en/wallet.json';
import { translator } from '../../base/translator';

export const t = translator(catalogue);
