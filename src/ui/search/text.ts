import catalogue from '../../../locales/en/search.json';
import { translator } from '../../base/translator';

export const t = translator(catalogue);
