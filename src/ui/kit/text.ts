import catalogue from '../../../locales/en/kit.json';
import { translator } from '../../base/translator';

export const t = translator(catalogue);
