import catalogue from '../../../locales/en/popup.json';
import { translator } from '../../base/translator';

export const t = translator(catalogue);
