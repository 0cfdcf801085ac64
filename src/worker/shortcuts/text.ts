import type catalogue from '../../../locales/en/shortcuts.json';
import { translator } from '../../wording/translator';

export const t = translator<typeof catalogue>('shortcuts');
