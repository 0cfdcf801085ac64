import type { DatatypeName, MoveType } from '../values/move-type';

// A module with every table index resolved, so that two builds can be compared.

export type Ability = 'copy' | 'drop' | 'store' | 'key';

export interface ModuleName {
  package: string;
  module: string;
}

export interface DatatypeHandle extends DatatypeName {
  abilities: Ability[];
  typeParameters: { constraints: Ability[]; phantom: boolean }[];
}

export interface FunctionHandle extends ModuleName {
  name: string;
  parameters: MoveType[];
  returns: MoveType[];
  /** The constraints of each. */
  typeParameters: Ability[][];
}

export interface Field {
  name: string;
  type: MoveType;
}

export interface Struct extends DatatypeHandle {
  kind: 'struct';
  /** Null for a native struct. */
  fields: Field[] | null;
}

export interface Enum extends DatatypeHandle {
  kind: 'enum';
  variants: { name: string; fields: Field[] }[];
}

export type Datatype = Struct | Enum;

export interface Constant {
  type: MoveType;
  hex: string;
}

/** What an instruction refers to. Rows of a table are shared, never copied. */
export type Operand =
  number | bigint | string | MoveType | Constant | FunctionHandle | readonly Operand[];

export interface Instruction {
  /** As Move's own tools name it: `CallGeneric`. */
  name: string;
  operand: Operand | null;
}

export interface Code {
  locals: MoveType[];
  instructions: Instruction[];
  /** `VariantSwitch` instructions index these. */
  jumpTables: { enum: string; offsets: number[] }[];
}

export interface MoveFunction extends FunctionHandle {
  visibility: 'public' | 'package' | 'private';
  entry: boolean;
  /** Null for a native function. */
  code: Code | null;
}

export interface MoveModule {
  name: string;
  address: string;
  version: number;
  friends: ModuleName[];
  constants: Constant[];
  datatypes: Datatype[];
  functions: MoveFunction[];
  /** Every datatype and function that it names, its own too, as their modules declare them. */
  handles: { datatypes: DatatypeHandle[]; functions: FunctionHandle[] };
}
