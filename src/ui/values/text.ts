import catalogue from '../../../locales/en/inspect.json';
import { translator } from '../../base/translator';

export const t = translator(catalogue);
