import { shortId } from '../ids';

export const INTEGER_BYTES = { u8: 1, u16: 2, u32: 4, u64: 8, u128: 16, u256: 32 } as const;
export const PRIMITIVES = [
  ...(['u8', 'u16', 'u32', 'u64', 'u128', 'u256'] as const),
  ...(['bool', 'address', 'signer'] as const),
];

export interface DatatypeName {
  /** A full ID. A transaction that is not built yet can have an MVR name here. */
  package: string;
  module: string;
  name: string;
}

export type MoveType =
  | { kind: (typeof PRIMITIVES)[number] }
  | { kind: 'vector'; element: MoveType }
  | { kind: 'reference'; mutable: boolean; target: MoveType }
  | { kind: 'parameter'; index: number }
  | ({ kind: 'datatype'; typeArguments: MoveType[] } & DatatypeName);

/** How to spell a datatype. */
export type Naming = (datatype: DatatypeName) => string;

export const bareName: Naming = ({ name }) => name;
export const fullName: Naming = (type) => `${type.package}::${type.module}::${type.name}`;
export const shortName: Naming = (type) =>
  fullName({ ...type, package: shortTarget(type.package) });

export function shortTarget(target: string): string {
  return target.startsWith('0x') ? shortId(target) : target;
}

/** Sui's verifier allows no type more nodes. Only a hostile substitution gets past it. */
const MAX_NODES = 256;

export function typeText(root: MoveType, naming: Naming): string {
  let nodes = 0;
  const write = (type: MoveType): string => {
    if (++nodes > MAX_NODES) return '…';
    switch (type.kind) {
      case 'vector':
        // Joined, since a sum of strings is kept as its pieces, at eight times the size.
        return ['vector<', write(type.element), '>'].join('');
      case 'reference':
        return `${type.mutable ? '&mut ' : '&'}${write(type.target)}`;
      case 'parameter':
        return `T${type.index}`;
      case 'datatype':
        return naming(type) + angled(type.typeArguments.map(write));
      default:
        return type.kind;
    }
  };
  return write(root);
}

export function angled(parts: readonly string[]): string {
  return parts.length === 0 ? '' : `<${parts.join(', ')}>`;
}

/** Puts a call's type arguments in. A parameter whose argument is not known stays as it is. */
export function substitute(type: MoveType, values: readonly (MoveType | null)[]): MoveType {
  switch (type.kind) {
    case 'vector':
      return { ...type, element: substitute(type.element, values) };
    case 'reference':
      return { ...type, target: substitute(type.target, values) };
    case 'parameter':
      return values[type.index] ?? type;
    case 'datatype':
      return { ...type, typeArguments: type.typeArguments.map((part) => substitute(part, values)) };
    default:
      return type;
  }
}

/** Every datatype that a type mentions, outermost first. */
export function datatypesIn(type: MoveType): DatatypeName[] {
  if (type.kind === 'vector') return datatypesIn(type.element);
  if (type.kind === 'reference') return datatypesIn(type.target);
  return type.kind === 'datatype' ? [type, ...type.typeArguments.flatMap(datatypesIn)] : [];
}

export function isIdentifier(text: string): boolean {
  return /^[A-Za-z_]\w{0,254}$/.test(text);
}
