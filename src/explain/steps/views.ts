// Plain JSON for the screens and the terminal. IDs are full. Strings in a `ValueView`, and any
// field marked "a stranger's", need `inertText`.

import type { DiffView } from '../../sui/bytecode/diff-types';
import type { ModuleView, TypeView } from '../../sui/bytecode/module-views';
import type { Value } from '../../sui/values/value';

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
