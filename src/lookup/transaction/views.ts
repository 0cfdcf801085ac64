// Plain JSON for the screens and the terminal. IDs are full. Strings in a `ValueView`, and any
// field marked "a stranger's", need `inertText`.

import type { UnavailableReason } from '../../base/errors';
import type { Effects } from '../../movements/effects';
import type { ObjectFact } from '../../movements/facts';
import type { Movements } from '../../movements/movements';
import type { CoinMetadata } from '../../services/coin-metadata';
import type { Value } from '../../sui/values/value';
import type { Gap } from '../../verify/transaction-verdict';
import type { TransactionRecord } from '../facts/executed-transaction';
import type { DiffView, ModuleView, TypeView } from '../facts/views';

export type ValueView = Value;

export type ArgumentValue =
  | { kind: 'pure'; value: ValueView }
  | { kind: 'object'; objectId: string }
  | { kind: 'gas' }
  /** What an earlier command returned. Both count from 0; `output` is null for its only result. */
  | { kind: 'result'; command: number; output: number | null }
  /** Up to `amount` from an address's balance. `from` is `sender`, `sponsor` or an address. */
  | { kind: 'withdrawal'; amount: string; coinType: TypeView; from: string }
  /** Left for the wallet to encode, not understood, or past the size limit. `json` is a stranger's. */
  | { kind: 'unresolved'; json: string };

export interface ArgumentView {
  /** The parameter's claimed name in a call; its role (`coin`, `amount`) in a built-in command. */
  name: string | null;
  type: TypeView | null;
  value: ArgumentValue;
  /** The value on one line, inert, with IDs in full: `1000000`, `"hello"`, `result 2`. */
  text: string;
}

interface CommandBase {
  arguments: ArgumentView[];
  /** The whole command on one line, inert: `pool::swap<0x2::sui::SUI>(pool: 0x1a2b3c…9f8e, 5)`. */
  text: string;
  /** Why a part is missing or shown as bytes. It can quote a stranger's text. */
  problem: string | null;
}

export type CommandView = CommandBase &
  (
    | {
        kind: 'MoveCall';
        /** As written: an ID or an MVR name. */
        target: string;
        /** Null where a name is not resolved. */
        packageId: string | null;
        module: string;
        function: string;
        typeArguments: TypeView[];
      }
    | { kind: 'TransferObjects' | 'SplitCoins' | 'MergeCoins' }
    | { kind: 'MakeMoveVec'; type: TypeView | null }
    /** `bytecode` is each module in Base64, here and in an Upgrade. */
    | { kind: 'Publish'; modules: ModuleView[]; bytecode: string[]; dependencies: string[] }
    | {
        kind: 'Upgrade';
        /** The version that it replaces. */
        packageId: string;
        bytecode: string[];
        dependencies: string[];
        /** Null, with a `problem` or in an outline, where it could not be compared. */
        diff: DiffView | null;
      }
    /** A step that the wallet expands into other commands. `name` and `json` are a stranger's. */
    | { kind: 'Intent'; name: string; json: string }
    /** A command that we cannot read, and that may call any package. `json` is a stranger's. */
    | { kind: 'Unknown'; json: string }
  );

export interface TransactionPackage {
  /** For `answers`: the full ID, or an MVR name that is not resolved. */
  target: string;
  /** The MVR name that the transaction used, if it used one. */
  name: string | null;
  /** `published`: this executed transaction created it. `type`: only a type names it. */
  role: 'published' | 'called' | 'upgraded' | 'type';
}

/** The code of one Publish or Upgrade. */
export interface NewCode {
  /** Counts from 0. */
  command: number;
  /** The version that an Upgrade replaces. */
  replaces: string | null;
  /** The package that it became is among the `published` ones, and is judged in its place. */
  onChain: boolean;
}

export interface UnresolvedName {
  name: string;
  /** Null where the registry says that it has no such name. */
  reason: UnavailableReason | null;
  problem: string;
}

/** What helps a person to read amounts and addresses. All of it is a stranger's claim. */
export interface Labels {
  /** By coin type. */
  coins: Record<string, CoinMetadata>;
  /** SuiNS names, by address. */
  names: Record<string, string>;
}

/** What a transaction did, or what the node predicts that it would do. */
export type Outcome =
  | (Effects & Pick<Labels, 'coins'>)
  /** `problem` can name an endpoint. */
  | { status: 'unavailable'; problem: string };

export interface MovementsView extends Movements, Labels {
  /** The inputs and gas coins that the node has, by ID. */
  objects: Record<string, ObjectFact>;
  objectsState: 'reading' | 'read' | 'not-asked';
  /** Why some objects, decimals or names are missing. It can name an endpoint. */
  objectsProblem: string | null;
}

export interface TransactionView
  extends MovementsView, Pick<TransactionRecord, 'status' | 'executedAt'> {
  /** The node's simulation, where one was asked for. */
  preview: Outcome | null;
  /** Of a transaction that was looked up by its digest. */
  effects: Outcome | null;
  network: string;
  /** Null unless it was looked up or the whole `TransactionData` was pasted. */
  digest: string | null;
  sender: string | null;
  /** For a transaction of Sui itself, its kind, such as `ChangeEpoch`. It has no commands. */
  systemKind: string | null;
  /** Each once, with the first of its roles, in the order of the roles. */
  packages: TransactionPackage[];
  /** What called packages and new code link to, but for Sui's own packages and called ones. */
  dependencies: string[];
  newCode: NewCode[];
  unresolved: UnresolvedName[];
  gaps: Gap[];
  /** False where a command or a type cannot be read, and could hide a package. */
  complete: boolean;
  /** Every command, in order. */
  commands: CommandView[];
}
