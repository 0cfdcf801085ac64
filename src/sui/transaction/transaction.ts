import type { MoveType } from '../values/move-type';

/** JSON that we keep only to show it. */
interface Unread {
  kind: 'unread';
  json: string;
}

export interface TypeArgument {
  /** As written. */
  text: string;
  /** Null if the text is not a type. */
  type: MoveType | null;
}

/** Version and digest are null where the wallet is left to find them. */
export interface ObjectReference {
  objectId: string;
  version: string | null;
  digest: string | null;
}

/** A field is null where it is left to the wallet. */
export interface GasData {
  owner: string | null;
  budget: string | null;
  price: string | null;
  payment: ObjectReference[] | null;
}

export interface ObjectInput extends ObjectReference {
  kind: 'object';
  as: 'owned' | 'shared' | 'receiving' | 'unresolved';
  /** Only where `as` is `shared`. No call can change the object unless `mutable` is true. */
  sharing?: { initialVersion: string | null; mutable: boolean };
}

export type Input =
  | { kind: 'pure'; bytes: Uint8Array }
  /** A plain value that is left for the wallet to encode. */
  | { kind: 'literal'; value: unknown; json: string }
  | ObjectInput
  /** `from` is `sender`, `sponsor`, or the address that granted the `allowance`. */
  | { kind: 'withdrawal'; amount: string; coinType: TypeArgument; from: string; allowance?: string }
  | Unread;

export type Argument =
  | { kind: 'gas' }
  | { kind: 'input'; index: number }
  | { kind: 'result'; command: number; output: number | null }
  | Unread;

export interface MoveCall {
  kind: 'MoveCall';
  /** A full ID or a canonical MVR name. */
  target: string;
  module: string;
  function: string;
  typeArguments: TypeArgument[];
  arguments: Argument[];
}

export interface Code {
  modules: Uint8Array[];
  dependencies: string[];
}

export interface WantedCoin {
  type: MoveType | 'gas';
  amount: string;
  /** It is a `Balance` and not a `Coin`. */
  asBalance: boolean;
}

export type Command =
  | MoveCall
  | { kind: 'TransferObjects'; objects: Argument[]; address: Argument }
  | { kind: 'SplitCoins'; coin: Argument; amounts: Argument[] }
  | { kind: 'MergeCoins'; destination: Argument; sources: Argument[] }
  | { kind: 'MakeMoveVec'; type: TypeArgument | null; elements: Argument[] }
  | ({ kind: 'Publish' } & Code)
  | ({ kind: 'Upgrade'; target: string; ticket: Argument } & Code)
  | {
      kind: 'Intent';
      name: string;
      inputs: [string, Argument][];
      types: TypeArgument[];
      /** What a `CoinWithBalance` asks the wallet for. */
      coin: WantedCoin | null;
      json: string;
    }
  | { kind: 'Unknown'; json: string };

/** A transaction in any of its encodings. What cannot be read is kept as such, never dropped. */
export interface Transaction {
  /** Known only for the bytes of a whole `TransactionData`. */
  digest: string | null;
  /** The whole `TransactionData`, where that is what was read. */
  bytes: Uint8Array | null;
  sender: string | null;
  gas: GasData;
  expiration: Expiration;
  /** The kind of a transaction of Sui itself that has no commands. */
  systemKind: string | null;
  inputs: Input[];
  commands: Command[];
}

/** When a transaction may run. Null: at any time. */
export type Expiration =
  | { kind: 'Epoch'; lastEpoch: string }
  | ({ kind: 'ValidDuring' | 'Validity' } & ValidityWindow)
  | { kind: 'unread' }
  | null;

interface ValidityWindow {
  minEpoch: string | null;
  maxEpoch: string | null;
  minTimestamp: string | null;
  maxTimestamp: string | null;
  chain: string;
  nonce: number;
  allowedProposers: { epoch: string; proposers: number[] } | null;
}
