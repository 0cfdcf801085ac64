import type catalogue from '../../../locales/en/inspect.json';
import { translator } from '../../wording/translator';

export const t = translator<typeof catalogue>('inspect');
