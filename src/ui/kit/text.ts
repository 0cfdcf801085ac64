import type catalogue from '../../../locales/en/kit.json';
import { translator } from '../../extension/i18n';

export const t = translator<typeof catalogue>('kit');
