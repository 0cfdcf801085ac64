import type catalogue from '../../../locales/en/facts.json';
import { translator } from '../../extension/i18n';

export const t = translator<typeof catalogue>('facts');
