import type catalogue from '../../../locales/en/packages.json';
import { translator } from '../../extension/i18n';

export const t = translator<typeof catalogue>('packages');
