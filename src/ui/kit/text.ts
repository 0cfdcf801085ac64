import type catalogue from '../../../locales/en/kit.json';
import { translator } from '../../wording/translator';

export const t = translator<typeof catalogue>('kit');
