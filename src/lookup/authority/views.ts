// Plain JSON for the screens and the terminal. IDs are full.

import type { UpgradePolicy } from '../../sui/upgrade-cap';
import type { Holder, Wrapper } from '../holders/views';

export type CapHolder =
  | Holder
  /**
   * Put inside another object by `transaction`, and still usable by that object's rules. Either is
   * null where the node no longer shows it. `problem` says why the wrapper could not be looked for.
   */
  | { kind: 'wrapped'; transaction: string | null; wrapper: Wrapper | null; problem?: string }
  | { kind: 'destroyed'; transaction: string }
  /** A system package has no cap: it changes with the protocol. */
  | { kind: 'system' }
  /** `cap-not-found`: no record names the cap. `history-missing`: it is gone, we cannot tell how. */
  | { kind: 'unknown'; why: 'cap-not-found' | 'history-missing' };

export interface AuthorityView {
  /** True only where the cap is destroyed, frozen or out of reach. False does not prove the opposite. */
  immutable: boolean;
  capId: string | null;
  /** Null unless the cap can be read as it is now. */
  policy: UpgradePolicy | null;
  holder: CapHolder;
  /** The version of the cap, or of the object that it is in, which tells a newer reading from an older. */
  objectVersion: number | null;
}
