import catalogue from '../../../locales/en/facts.json';
import { translator } from '../../base/translator';

export const t = translator(catalogue);
