import type catalogue from '../../../locales/en/fullpage.json';
import { translator } from '../../extension/i18n';

export const t = translator<typeof catalogue>('fullpage');
