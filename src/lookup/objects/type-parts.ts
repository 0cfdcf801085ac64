import { FRAMEWORK, isSystemPackage } from '../../sui/ids';
import { datatypesIn, fullName, type MoveType } from '../../sui/values/move-type';

/** One package that a type names, and the datatypes that it takes from there. */
export interface TypePart {
  packageId: string;
  names: string[];
  /** Whether it defines the outermost datatype, rather than only type arguments. */
  outer: boolean;
}

/** Each package of a type once, outermost first. */
export function typeParts(type: MoveType): TypePart[] {
  const parts = new Map<string, TypePart>();
  for (const { package: packageId, name } of datatypesIn(type)) {
    const part = parts.get(packageId) ?? { packageId, names: [], outer: parts.size === 0 };
    if (!part.names.includes(name)) part.names.push(name);
    parts.set(packageId, part);
  }
  return [...parts.values()];
}

/**
 * The packages that tell this type from a copy. Anyone can put a type of their own in Sui's `Coin`
 * or `Field`, so Sui's packages count only where there is no other.
 */
export function tellingParts(type: MoveType): TypePart[] {
  const parts = typeParts(type);
  const published = parts.filter(({ packageId }) => !isSystemPackage(packageId));
  return published.length > 0 ? published : parts.slice(0, 1);
}

const COIN_HOLDERS = ['Coin', 'CoinMetadata', 'TreasuryCap'].map(
  (name) => `${FRAMEWORK}::coin::${name}`,
);

/** The `T` of a `Coin<T>` and the like. */
export function coinTypeIn(type: MoveType): MoveType | null {
  const holds = type.kind === 'datatype' && COIN_HOLDERS.includes(fullName(type));
  return (holds && type.typeArguments[0]) || null;
}

/** Any type without arguments can be made a coin. */
export function possibleCoin(type: MoveType): MoveType | null {
  return type.kind === 'datatype' && type.typeArguments.length === 0 ? type : coinTypeIn(type);
}
