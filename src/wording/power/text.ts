import type catalogue from '../../../locales/en/power.json';
import { translator } from '../translator';

export const say = translator<typeof catalogue>('power');
