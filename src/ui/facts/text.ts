import type catalogue from '../../../locales/en/facts.json';
import { translator } from '../../wording/translator';

export const t = translator<typeof catalogue>('facts');
