import catalogue from '../../locales/en/kit.json';
import { LANGUAGE } from '../base/translator';

export const MINUTE = 60_000;
export const DAY = 1440 * MINUTE;

const UNITS = [
  ['year', 365 * DAY],
  ['month', 30 * DAY],
  ['day', DAY],
  ['hour', 60 * MINUTE],
  ['minute', MINUTE],
] as const;

/** "5 minutes ago". */
export function ago(time: number, now: number): string {
  const unit = UNITS.find(([, length]) => now - time >= length);
  if (!unit) return catalogue.just_now;
  const count = Math.floor((now - time) / unit[1]);
  return new Intl.RelativeTimeFormat(LANGUAGE).format(-count, unit[0]);
}
