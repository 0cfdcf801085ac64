import catalogue from '../../../locales/en/options.json';
import { translator } from '../../base/translator';

export const t = translator(catalogue);
