import type { MoveCall } from '../../sui/transaction/transaction';
import type { Asset, Holding } from './holding';

/** `unknown`: the function has not been read, so it may do any of the three. */
export type Access = 'read' | 'change' | 'take' | 'unknown';

/** What one command does with one asset. An address is null where a call decides it. */
export type Fate =
  | { kind: 'sent'; to: string | null }
  /** `chain` is its number in Sui's bridge. */
  | { kind: 'bridged'; to: string | null; chain: number | null }
  /** Shared as it is, or put into the shared `objectId`, from which anyone can take. */
  | { kind: 'opened'; objectId: string | null }
  | { kind: 'frozen' | 'burned' | 'destroyed' | 'unstaked' }
  | { kind: 'staked'; validator: string | null }
  /** `isOwn`: the kiosk's cap is known to be the signer's. */
  | { kind: 'placed'; kiosk: string | null; isOwn: boolean; isLocked: boolean }
  /** With a `purchaseCap`, only whoever holds that can buy. */
  | { kind: 'listed'; price: bigint | null; purchaseCap: Holding | null }
  | { kind: 'paid'; kiosk: string | null }
  /** Lent to one of Sui's own functions, whose whole effect is in the ledger. */
  | { kind: 'used'; access: Access }
  /** Given to code that decides what becomes of it. */
  | { kind: 'handed'; access: Access };

export interface Entry {
  command: number;
  /** Null for a built-in command. */
  call: MoveCall | null;
  /** As it was when the command ran. */
  asset: Asset;
  held: Holding;
  fate: Fate;
}

/** A command that changes who may do what, or which code there is. An address or a list is null where it cannot be read. */
export type Act = { command: number } & (
  | { kind: 'alias-added'; address: string | null }
  | { kind: 'alias-removed'; address: string | null; aliasesId: string | null }
  | { kind: 'aliases-replaced'; addresses: string[] | null }
  | { kind: 'allowance'; address: string | null }
  | { kind: 'upgrades-restricted'; to: 'additive' | 'dependencies' }
  | { kind: 'paused'; coinType: string | null }
  | { kind: 'minted'; asset: Asset }
  | { kind: 'new-code'; replaces: string | null }
);

export function accessIn({ fate }: Entry): Access {
  return 'access' in fate ? fate.access : 'take';
}
