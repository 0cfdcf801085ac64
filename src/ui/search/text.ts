import type catalogue from '../../../locales/en/search.json';
import { translator } from '../../wording/translator';

export const t = translator<typeof catalogue>('search');
