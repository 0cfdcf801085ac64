import { base64 } from '@scure/base';
import * as v from 'valibot';
import { normalizeId } from '../ids';
import { parseTarget, parseTypeTag } from '../values/type-syntax';
import type { TypeArgument } from './transaction';

const MAX_JSON_LENGTH = 2000;

/** JSON to show, cut where it is too long to read. */
export function jsonText(value: unknown): string {
  try {
    const text = JSON.stringify(value) ?? 'null';
    return text.length > MAX_JSON_LENGTH ? `${text.slice(0, MAX_JSON_LENGTH)}…` : text;
  } catch {
    return '…'; // Nested deeper than the stack.
  }
}

function parsedBy<Output>(parse: (text: string) => Output | null): v.GenericSchema<string, Output> {
  return v.pipe(
    v.string(),
    v.rawTransform(({ dataset, addIssue, NEVER }) => {
      const output = parse(dataset.value);
      if (output === null) addIssue();
      return output ?? NEVER;
    }),
  );
}

export const Index = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
export const Target = parsedBy(parseTarget);
export const Address = parsedBy((text) => normalizeId(text) ?? normalizeId(`0x${text}`));

/** The SDK takes whatever `BigInt` does, such as `0x10`. Read as a decimal string. */
export const U64 = v.pipe(
  v.union([v.string(), v.pipe(Index, v.transform(String))]),
  parsedBy((text) => {
    try {
      const value = text.length <= 80 ? BigInt(text) : -1n;
      return value === BigInt.asUintN(64, value) ? String(value) : null;
    } catch {
      return null;
    }
  }),
);

export const Bytes = parsedBy((text) => {
  try {
    return base64.decode(text);
  } catch {
    return null;
  }
});

export function readTypeArgument(value: unknown): TypeArgument {
  if (typeof value !== 'string') return { text: jsonText(value), type: null };
  return { text: value.slice(0, MAX_JSON_LENGTH), type: parseTypeTag(value) };
}

export const Type = v.pipe(v.unknown(), v.transform(readTypeArgument));

export type Variants<Output> = Record<string, (body: unknown) => Output | null>;

/** Reads one variant's body with its schema. */
export function variant<Body, Output>(
  schema: v.GenericSchema<unknown, Body>,
  build: (body: Body) => Output | null,
): (body: unknown) => Output | null {
  return (body) => {
    const parsed = v.safeParse(schema, body, { abortEarly: true });
    return parsed.success ? build(parsed.output) : null;
  };
}

/**
 * Reads the SDK's `{ Variant: body }`. A value that names two variants gives null: wallets differ
 * on which they take, so a page could show us one and have the other signed.
 */
export function readVariant<Output>(value: unknown, variants: Variants<Output>): Output | null {
  if (typeof value !== 'object' || value === null) return null;
  // `type` is a hint that the SDK leaves on arguments.
  const [entry, ...others] = Object.entries(value).filter(([key]) => !/^(\$kind|type)$/.test(key));
  if (!entry || others.length > 0) return null;
  const [name, body] = entry;
  if ('$kind' in value && value.$kind !== name) return null;
  return Object.hasOwn(variants, name) ? (variants[name]?.(body) ?? null) : null;
}
