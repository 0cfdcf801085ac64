import catalogue from '../../../locales/en/shortcuts.json';
import { translator } from '../../base/translator';

export const t = translator(catalogue);
