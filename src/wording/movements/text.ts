import type catalogue from '../../../locales/en/movements.json';
import { translator } from '../translator';

export const t = translator<typeof catalogue>('movements');
