import catalogue from '../../locales/en/packages.json';
import { translator } from '../base/translator';

export const t = translator(catalogue);
