import { Fault, InputError } from '../base/errors';
import { Beacon } from '../metadata/capsule/beacon';
import { opensAt } from '../metadata/capsule/rounds';
import type { Http } from './http';
import { expectJson } from './json-reply';

const SERVICE = 'drand';
const QUICKNET =
  'https://api.drand.sh/52db9ba70e0cc0f6eaf7803dd07447a1f5477735fd3f661792ba94600c84e971';

/** drand's word for a round's signature. Check it before use. */
export async function fetchRoundSignature(http: Http, round: number): Promise<Uint8Array> {
  if (opensAt(round) > Date.now()) {
    throw new InputError(
      `Round ${round} is not signed until ${new Date(opensAt(round)).toISOString()}. Nobody can open the capsule before.`,
    );
  }
  const beacon = await http({
    service: SERVICE,
    url: `${QUICKNET}/public/${round}`,
    read: (reply) => expectJson(SERVICE, Beacon, reply),
  });
  if (beacon.round === round) return beacon.signature;
  throw new Fault('inconsistent-data', `${SERVICE} sent round ${beacon.round} for round ${round}.`);
}
