// Plain JSON for the screens and the terminal. IDs and types are full.

import type { Aliases } from '../../sui/accounts/aliases';
import type { Signer } from '../../sui/accounts/signer';
import type { WrapperRule } from '../../sui/known-wrappers';

/** An object that a cap is in, or under. */
export interface Wrapper {
  objectId: string;
  type: string;
  /** The package that defines the type, whose code decides how the cap is used. */
  packageId: string;
  /** Null for a type that is not well known. */
  rule: WrapperRule | null;
  /** The address that owns it. Null for any other kind of owner. */
  owner: string | null;
}

export interface AddressHolder {
  kind: 'address';
  address: string;
  signer: Signer;
  /** No key can have the address, so what it owns is out of everyone's reach. */
  keyless: boolean;
  /** Null where they could not be read. That there are none is the node's word. */
  aliases: Aliases | null;
  /** Its SuiNS name. The holder chooses it, so it is a label and not evidence. */
  name: string | null;
  /** The object whose ID the address is. Its package can take what was sent there. */
  wrapper: Wrapper | null;
  /** Why a part could not be read. It can name an endpoint. */
  problems: { signer?: string; aliases?: string; name?: string };
}

/** Who has a live object. */
export type Holder =
  | AddressHolder
  /** `objectId` is the nearest owner. `wrapper` is the first that is not a dynamic field. */
  | { kind: 'object'; objectId: string; wrapper: Wrapper | null }
  | { kind: 'shared' }
  /** An immutable object, which anyone can read and nobody can change. */
  | { kind: 'frozen' };
