import catalogue from '../../../locales/en/code.json';
import { translator } from '../../base/translator';

export const t = translator(catalogue);
