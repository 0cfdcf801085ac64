export const MINUTE = 60_000;
export const DAY = 1440 * MINUTE;

const UNITS = [
  ['year', 365 * DAY],
  ['month', 30 * DAY],
  ['day', DAY],
  ['hour', 60 * MINUTE],
  ['minute', MINUTE],
] as const;

/** "5 minutes ago", in the language of the catalogue that `t` reads. */
export function ago(
  t: (key: 'language' | 'just_now') => string,
  time: number,
  now: number,
): string {
  const unit = UNITS.find(([, length]) => now - time >= length);
  if (!unit) return t('just_now');
  const count = Math.floor((now - time) / unit[1]);
  return new Intl.RelativeTimeFormat(t('language')).format(-count, unit[0]);
}
