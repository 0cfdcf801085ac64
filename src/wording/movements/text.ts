import catalogue from '../../../locales/en/movements.json';
import { translator } from '../../base/translator';

export const t = translator(catalogue);
