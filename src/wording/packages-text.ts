import type catalogue from '../../locales/en/packages.json';
import { translator } from './translator';

export const t = translator<typeof catalogue>('packages');
