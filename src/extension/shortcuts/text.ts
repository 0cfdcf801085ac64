import type catalogue from '../../../locales/en/shortcuts.json';
import { translator } from '../i18n';

export const t = translator<typeof catalogue>('shortcuts');
