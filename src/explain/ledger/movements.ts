// The ledger as plain JSON. Amounts are decimal strings in a coin's smallest unit.

import { accessIn, type Access, type Entry } from './entries';
import type { Asset } from './holding';
import type { Ledger } from './ledger';

type Kept = 'from' | 'isCoin' | 'coinType' | 'objectId' | 'type' | 'gasCoin' | 'dependsOn';

interface Moved extends Pick<Asset, Kept> {
  command: number;
  /** Null where it rests on a call, on the fee, or on a coin that has not been read. */
  amount: string | null;
  /** What the gas coins hold before the fee, where `gasCoin` is true and they have been read. */
  beforeFee: string | null;
}

export interface Send extends Moved {
  /** Null where a call decides it, where it cannot be read, and for a merge into a shared coin. */
  to: string | null;
}

/** Something of a signer's, given to a package's code. No later state of the chain widens it. */
export interface Reach extends Moved {
  /** A full ID or an MVR name. */
  package: string;
  /** `module::function`. */
  function: string;
  access: Access;
  /** Where the call is Sui's own for staking. */
  validator: string | null;
}

export function movementsOf({ entries }: Ledger): { sends: Send[]; reach: Reach[] } {
  const sends: Send[] = [];
  const reach: Reach[] = [];
  for (const entry of entries) {
    const { call, fate } = entry;
    if (fate.kind === 'sent' || !call) {
      sends.push({ to: fate.kind === 'sent' ? fate.to : null, ...moved(entry) });
    } else if (isReach(entry)) {
      reach.push({
        package: call.target,
        function: `${call.module}::${call.function}`,
        access: accessIn(entry),
        validator: fate.kind === 'staked' ? fate.validator : null,
        ...moved(entry),
      });
    }
  }
  return { sends, reach };
}

/** A shared object is nobody's to give. */
export function isReach({ call, fate, asset }: Entry): boolean {
  const isSharedInput = asset.source === 'shared' && asset.objectId !== null;
  return call !== null && fate.kind !== 'sent' && !isSharedInput;
}

function moved({ command, asset }: Entry): Moved {
  const { from, isCoin, coinType, objectId, type, gasCoin, dependsOn } = asset;
  const sum = asset.amount === null ? null : String(asset.amount);
  const [amount, beforeFee] = gasCoin ? [null, sum] : [sum, null];
  return { command, from, isCoin, coinType, amount, objectId, type, gasCoin, beforeFee, dependsOn };
}
