import type catalogue from '../../../locales/en/code.json';
import { translator } from '../../wording/translator';

export const t = translator<typeof catalogue>('code');
