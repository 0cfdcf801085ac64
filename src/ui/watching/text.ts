import type catalogue from '../../../locales/en/watching.json';
import { translator } from '../../wording/translator';

export const t = translator<typeof catalogue>('watching');
