import { owningAddress } from '../../sui/owner';
import type { Chain } from '../chain/chain';
import { idFinder } from '../chain/find-ids';
import { isCapability } from './holding';
import { KIOSK_TYPE } from './kiosk-calls';

/**
 * The inputs that seem to be held for the signer: a shared object that names their address, or
 * that one of their capabilities names. Anyone can write an address into an object, so this may
 * make a line more pointed, and must never make one calmer.
 */
export function signersObjects({ inputs }: Chain, signer: string | null): Set<string> {
  const all = [...inputs.values()];
  const shared = all.filter(({ owner }) => owner?.kind === 'shared');
  if (signer === null || shared.length === 0) return new Set();
  const caps = all.filter((it) => owningAddress(it.owner) === signer && isCapability(it));
  const findShared = idFinder(caps.length > 0 ? shared.map(({ id }) => id) : []);
  const findSigner = idFinder([signer]);
  // A kiosk's `owner` field means nothing. Only its cap does.
  const naming = shared.filter(
    (it) => it.type !== KIOSK_TYPE && findSigner(it.contents).length > 0,
  );
  return new Set([...naming.map(({ id }) => id), ...caps.flatMap((it) => findShared(it.contents))]);
}
