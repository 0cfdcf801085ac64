import type catalogue from '../../../locales/en/search.json';
import { translator } from '../../extension/i18n';

export const t = translator<typeof catalogue>('search');
