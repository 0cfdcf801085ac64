import type catalogue from '../../../locales/en/inspect.json';
import { translator } from '../../extension/i18n';

export const t = translator<typeof catalogue>('inspect');
