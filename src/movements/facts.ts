import { fullId } from '../sui/ids';
import type { MoveType } from '../sui/values/move-type';

export const FRAMEWORK = fullId('2');
export const SUI = `${FRAMEWORK}::sui::SUI`;

/** An object that a transaction takes in, as the node has it. */
export interface ObjectFact {
  type: string;
  /** An address, `shared` or `immutable`. `other`: another object, or a newer kind of owner. */
  owner: string;
  /** These two are null unless it is a coin. */
  coinType: string | null;
  amount: string | null;
  /** What its creator calls it: a stranger's text. */
  name: string | null;
}

/** A called function's types, with the call's type arguments put in. */
export interface Signature {
  /** One for each argument. */
  parameters: (MoveType | null)[];
  returns: MoveType[];
}

/** What is known beside a transaction's bytes. All of it may be left out. */
export interface Facts {
  /** The account that the wallet was asked to sign with. */
  account?: string | null | undefined;
  objects?: Record<string, ObjectFact>;
  /** By command. Null for a call whose function was asked for and could not be read. */
  signatures?: (Signature | null)[];
}
