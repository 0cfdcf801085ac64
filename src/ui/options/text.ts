import type catalogue from '../../../locales/en/options.json';
import { translator } from '../../wording/translator';

export const t = translator<typeof catalogue>('options');
