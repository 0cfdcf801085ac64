import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { t } from './text';

const MINUTE = 60_000;
const DAY = 1440 * MINUTE;
const UNITS = [
  ['year', 365 * DAY],
  ['month', 30 * DAY],
  ['day', DAY],
  ['hour', 60 * MINUTE],
  ['minute', MINUTE],
] as const;

// Words inside a sentence follow the catalogue's language; dates alone follow the person's region.
export function ageText(time: number, now: number): string {
  const unit = UNITS.find(([, length]) => now - time >= length);
  if (!unit) return t('just_now');
  const count = Math.floor((now - time) / unit[1]);
  return new Intl.RelativeTimeFormat(t('language')).format(-count, unit[0]);
}

/** "5 minutes ago", kept current. `time` is in milliseconds since 1970. */
export function Age({ time }: { time: number }): VNode {
  const [, setTick] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setTick((tick) => tick + 1), MINUTE / 4);
    return () => clearInterval(timer);
  }, []);
  const date = new Date(time);
  return (
    <time dateTime={date.toJSON()} title={date.toLocaleString()}>
      {ageText(time, Date.now())}
    </time>
  );
}

export function DateText({ time, withTime }: { time: number | string; withTime?: boolean }): VNode {
  const date = new Date(time);
  const timeStyle = withTime ? 'short' : undefined;
  return (
    <time dateTime={date.toJSON()} title={date.toUTCString()}>
      {date.toLocaleString(undefined, { dateStyle: 'medium', timeStyle })}
    </time>
  );
}
