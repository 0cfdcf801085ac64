import type catalogue from '../../../locales/en/fullpage.json';
import { translator } from '../../wording/translator';

export const t = translator<typeof catalogue>('fullpage');
