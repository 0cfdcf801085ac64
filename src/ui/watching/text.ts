import type catalogue from '../../../locales/en/watching.json';
import { translator } from '../../extension/i18n';

export const t = translator<typeof catalogue>('watching');
