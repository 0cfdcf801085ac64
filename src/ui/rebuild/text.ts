import type messages from '../../../locales/en/rebuild.json';
import { translator } from '../../wording/translator';

export const t = translator<typeof messages>('rebuild');
