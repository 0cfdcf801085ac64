// Plain JSON. Amounts are decimal strings in a coin's smallest unit, and IDs and types are full.

/** A coin, a part of one, or an object. */
export interface Asset {
  /** Whose it is. Null where the transaction does not name its signer. */
  from: string | null;
  /** False also for an object that has not been read, and that no command uses as a coin. */
  isCoin: boolean;
  coinType: string | null;
  /** Null where it rests on a call, on the fee, or on a coin that has not been read. */
  amount: string | null;
  /** The input that it is. Null for a part of a coin, and for what a command returned. */
  objectId: string | null;
  /** Of an object that is not a coin. */
  type: string | null;
  /** It holds all that is left of the gas coins. */
  gasCoin: boolean;
  /** What the gas coins hold before the fee, where `gasCoin` is true and they have been read. */
  beforeFee: string | null;
  /** The call that returned it, or on which its amount depends. */
  dependsOn: number | null;
}

export interface Send extends Asset {
  command: number;
  /** Null where a call decides it, or it cannot be read. */
  to: string | null;
}

/** `unknown`: the function has not been read, so it may do any of the three. */
export type Access = 'read' | 'change' | 'take' | 'unknown';

/** Something that a signer owns, given to a package's code. No later state of the chain widens it. */
export interface Reach extends Asset {
  command: number;
  /** A full ID or an MVR name. */
  package: string;
  /** `module::function`. */
  function: string;
  access: Access;
  /** Where the call is Sui's own for staking. */
  validator: string | null;
}

export type WarningCode =
  | 'whole-balance'
  | 'capability'
  | 'account-handover'
  | 'allowance'
  | 'new-code'
  | 'pays-for-another'
  | 'high-gas';

export interface Warning {
  code: WarningCode;
  /** Null for one about the gas. */
  command: number | null;
  detail: string;
  /** What fills the code's sentence in another language. */
  values: Record<string, string>;
}

/** A field is null where it is left to the wallet. */
export interface Gas {
  owner: string | null;
  budget: string | null;
  price: string | null;
  /** The IDs of the gas coins. With none, gas comes from the owner's address balance. */
  payment: string[] | null;
}

export interface Movements {
  /** Who "you" is: the account that was asked to sign, else the sender. */
  signer: string | null;
  gas: Gas;
  sends: Send[];
  reach: Reach[];
  warnings: Warning[];
  /** False where a command or an argument cannot be read, and could move more. */
  followed: boolean;
}
