import type catalogue from '../../../locales/en/popup.json';
import { translator } from '../../extension/i18n';

export const t = translator<typeof catalogue>('popup');
