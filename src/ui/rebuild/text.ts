import type messages from '../../../locales/en/rebuild.json';
import { translator } from '../../extension/i18n';

export const t = translator<typeof messages>('rebuild');
