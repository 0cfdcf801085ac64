import catalogue from '../../../locales/en/power.json';
import type { Say } from '../../wording/power/say';

export const say: Say = (key, values = {}) =>
  catalogue[key].replace(/\{(\w+)\}/g, (whole, name: string) => String(values[name] ?? whole));
