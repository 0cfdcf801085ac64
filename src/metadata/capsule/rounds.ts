import { InputError } from '../../base/errors';

// drand's quicknet, which signs one round every three seconds.
const GENESIS_MS = 1_692_803_367_000;
const PERIOD_MS = 3000;

/** In the year 2118. A larger number is a time. */
const LAST_ROUND = 1_000_000_000;

/** When drand publishes the round's signature, in milliseconds since 1970. */
export function opensAt(round: number): number {
  return GENESIS_MS + (round - 1) * PERIOD_MS;
}

export function parseRound(text: string): number {
  const round = /^\d{1,10}$/.test(text.trim()) ? Number(text) : 0;
  if (round >= 1 && round <= LAST_ROUND) return round;
  throw new InputError('A round is a whole number from 1 to 1,000,000,000.');
}

/** The round that suidouble locks to for a time. It is one before drand's own for that time. */
export function roundOfTime(text: string): number {
  const round = Math.floor((parseTime(text.trim()) - GENESIS_MS) / PERIOD_MS);
  if (round >= 1 && round <= LAST_ROUND) return round;
  throw new InputError("That time is outside drand's rounds, which began on 23 August 2023.");
}

export function parseRoundOrTime(text: string): number {
  return /^\d{1,9}$/.test(text.trim()) ? parseRound(text) : roundOfTime(text);
}

/** A time with no zone is UTC, so that every computer finds the same round. */
function parseTime(text: string): number {
  if (/^\d{10}$/.test(text)) return Number(text) * 1000;
  if (/^\d{13}$/.test(text)) return Number(text);
  const [, day, clock = '00:00', zone = 'Z'] =
    /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|UTC|[+-]\d\d:\d\d)?)?$/.exec(
      text,
    ) ?? [];
  const time = Date.parse(`${day}T${clock}${zone.replace('UTC', 'Z')}`);
  // `Date.parse` rolls 30 February over into March.
  if (!Number.isNaN(time) && new Date(`${day}T00:00Z`).toISOString().startsWith(`${day}`))
    return time;
  throw new InputError(
    'A time is written as 2026-01-31T12:00:00Z, or as seconds or milliseconds since 1970.',
  );
}
