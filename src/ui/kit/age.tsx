import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { ago, MINUTE } from '../../wording/age-text';

// Words inside a sentence follow the catalogue's language; dates alone follow the person's region.
export function ageText(time: number, now: number): string {
  return ago(time, now);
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
