import type catalogue from '../../../locales/en/report.json';
import { translator } from '../../wording/translator';

export const t = translator<typeof catalogue>('report');
