import type catalogue from '../../../locales/en/options.json';
import { translator } from '../../extension/i18n';

export const t = translator<typeof catalogue>('options');
