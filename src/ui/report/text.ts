import type catalogue from '../../../locales/en/report.json';
import { translator } from '../../extension/i18n';

export const t = translator<typeof catalogue>('report');
