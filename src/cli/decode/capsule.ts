import { InputError } from '../../base/errors';
import { hexText } from '../../base/hex';
import { parseBeacon } from '../../metadata/capsule/beacon';
import { opensAt, parseRound, roundOfTime } from '../../metadata/capsule/rounds';
import { decodeBytes } from '../../metadata/decode';
import type { Decoded } from '../../metadata/decoded';
import { fetchRoundSignature } from '../../services/drand';
import { createHttp } from '../../services/http';
import type { Flags, Invocation } from '../arguments';
import { showProgress } from '../progress';
import { decodedLines } from './decoded-lines';
import { containersIn } from './picks';

export const CAPSULE_FLAGS = [
  'round',
  'time',
  'signature',
  'fetch-signature',
] as const satisfies (keyof Flags)[];

export interface CapsuleResult {
  round: number;
  /** ISO 8601. */
  opensAt: string;
  /** Null where no signature was given. */
  message: { hex: string; decoded: Decoded } | null;
}

/** Null where no flag asks about a capsule. */
export async function readCapsule(
  decoded: Decoded,
  { flags, signal }: Invocation,
): Promise<CapsuleResult | null> {
  if (!CAPSULE_FLAGS.some((flag) => flag in flags)) return null;
  if (flags.signature !== undefined && flags['fetch-signature'])
    throw new InputError('Give --signature or --fetch-signature, not both.');
  const [capsule, ...others] = containersIn(decoded).flatMap((it) => it.capsule ?? []);
  if (!capsule)
    throw new InputError('These bytes hold no time capsule, or one too damaged to know.');
  if (others.length > 0)
    throw new InputError(`These bytes hold ${others.length + 1} time capsules. Give one alone.`);

  const beacon = flags.signature === undefined ? null : parseBeacon(flags.signature);
  const round = roundOf(flags) ?? beacon?.round;
  if (!round) throw new InputError('A capsule does not say its round. Give --round or --time.');
  const when = { round, opensAt: new Date(opensAt(parseRound(String(round)))).toISOString() };
  const signature = flags['fetch-signature']
    ? await fetchRoundSignature(createHttp({ signal }), round)
    : beacon?.signature;
  if (!signature) return { ...when, message: null };

  const { openCapsule } = await import('../../metadata/capsule/open');
  const bytes = await openCapsule(capsule, round, signature, (done) =>
    showProgress(`Opened ${done} of ${capsule.pieces.length} pieces`),
  );
  return { ...when, message: { hex: hexText(bytes), decoded: (await decodeBytes(bytes)).decoded } };
}

function roundOf({ round, time }: Flags): number | null {
  if (round !== undefined && time !== undefined)
    throw new InputError('Give --round or --time, not both.');
  if (round !== undefined) return parseRound(round);
  return time === undefined ? null : roundOfTime(time);
}

export function capsuleLines({ round, opensAt: time, message }: CapsuleResult): string[] {
  if (message) {
    const title = `Opened with quicknet's signature for round ${round}, of ${time}.`;
    return ['', title, ...decodedLines(message.decoded)];
  }
  return Date.parse(time) > Date.now()
    ? ['', `If it is locked to round ${round}, it opens at ${time}.`]
    : ['', `Round ${round} was signed at ${time}. Open it with --signature or --fetch-signature.`];
}
