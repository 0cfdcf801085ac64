import catalogue from '../../../locales/en/watching.json';
import { translator } from '../../base/translator';

export const t = translator(catalogue);
