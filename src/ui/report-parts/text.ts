import catalogue from '../../../locales/en/report.json';
import { translator } from '../../base/translator';

export const t = translator(catalogue);
