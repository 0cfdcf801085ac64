import type catalogue from '../../../locales/en/popup.json';
import { translator } from '../../wording/translator';

export const t = translator<typeof catalogue>('popup');
