import { failureOf, type Failure } from '../../base/errors';
import type { GraphqlClient } from '../../services/graphql';
import { fetchHeldObjects } from '../../services/held-objects';
import { readHolder } from '../holders/read-holder';
import type { Holder } from '../holders/views';
import type { Power } from './views';

/** A cap with its holder. Null where it is not to be found. */
export type HeldCap = { capId: string; holder: Holder } | Failure | null;

/** The holders of several caps, in two round trips. A failure or a null passes through. */
export async function readCaps(
  graphql: GraphqlClient,
  caps: ({ id: string } | Failure | null)[],
): Promise<HeldCap[]> {
  const ids = caps.flatMap((cap) => (cap && 'id' in cap ? cap.id : []));
  const objects = fetchHeldObjects(graphql, ids);
  // One address often has them all.
  const byOwner = new Map<string, Promise<Holder | null>>();

  async function read(capId: string): Promise<HeldCap> {
    const object = (await objects).get(capId);
    if (!object) return null;
    const owner = JSON.stringify(object.owner);
    const reading = byOwner.get(owner) ?? readHolder(graphql, object);
    byOwner.set(owner, reading);
    const holder = await reading;
    return holder && { capId, holder };
  }
  return Promise.all(caps.map((cap) => (cap && 'id' in cap ? read(cap.id).catch(failureOf) : cap)));
}

export function unread({ problem }: Failure): Power {
  return { by: 'unknown', why: 'unread', problem };
}

/**
 * Who can use a cap. Minting and denying borrow theirs mutably, which freezing prevents. Renaming
 * only reads its cap, so freezing that hands it to everyone.
 */
export function powerOf(cap: HeldCap, use: 'changes-cap' | 'reads-cap'): Power {
  if (cap === null) return { by: 'unknown', why: 'cap-not-found' };
  if ('problem' in cap) return unread(cap);
  const { capId, holder } = cap;
  const isFrozen = holder.kind === 'frozen';
  if (holder.kind === 'shared' || (isFrozen && use === 'reads-cap')) return { by: 'anyone', capId };
  const isLost = isFrozen || (holder.kind === 'address' && holder.keyless);
  return isLost ? { by: 'nobody', why: 'out-of-reach' } : { by: 'holder', capId, holder };
}
