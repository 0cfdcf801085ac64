import catalogue from '../../../locales/en/fullpage.json';
import { translator } from '../../base/translator';

export const t = translator(catalogue);
