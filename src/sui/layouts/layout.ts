import * as v from 'valibot';
import { Fault } from '../../base/errors';
import { LIMITS } from '../../base/limits';
import { PRIMITIVES, type MoveType } from '../values/move-type';
import { TypeTag } from '../values/type-schemas';

export interface FieldLayout {
  name: string;
  layout: Layout;
}

/**
 * A type with the fields of all its datatypes, which is what it takes to read its BCS. The node
 * does not name an enum, so `type` is null for one, and for a vector of them.
 */
export type Layout =
  | { kind: (typeof PRIMITIVES)[number]; type: MoveType }
  | { kind: 'vector'; type: MoveType | null; element: Layout }
  | { kind: 'struct'; type: MoveType; fields: FieldLayout[] }
  | { kind: 'enum'; type: MoveType | null; variants: { name: string; fields: FieldLayout[] }[] };

const Fields = v.array(v.object({ name: v.string(), layout: v.unknown() }));

/** The server calls a variant's fields `layout`. Its schema's description says `fields`. */
const Variant = v.union([
  v.pipe(
    v.object({ name: v.string(), layout: Fields }),
    v.transform(({ name, layout }) => ({ name, fields: layout })),
  ),
  v.object({ name: v.string(), fields: Fields }),
]);
const Enum = v.object({ type: v.optional(TypeTag), variants: v.array(Variant) });

/** One level of GraphQL's `MoveTypeLayout`. */
const Level = v.union([
  v.picklist(PRIMITIVES),
  // Even an empty struct has a field, so every value takes at least one byte.
  v.object({ struct: v.object({ type: TypeTag, fields: v.pipe(Fields, v.nonEmpty()) }) }),
  // The schema's description puts an enum in a list.
  v.object({
    enum: v.union([
      Enum,
      v.pipe(
        v.tuple([Enum]),
        v.transform(([only]) => only),
      ),
    ]),
  }),
  v.object({ vector: v.nonNullish(v.unknown()) }),
]);

export function parseLayout(json: unknown, depth = 1): Layout {
  if (depth > LIMITS.nesting) {
    throw new Fault('too-large', `The type is nested more than ${LIMITS.nesting} levels deep.`);
  }
  const parsed = v.safeParse(Level, json);
  if (!parsed.success) {
    throw new Fault('inconsistent-data', 'The Sui node gave no usable layout for the type.');
  }
  const level = parsed.output;
  const fieldsOf = (fields: v.InferOutput<typeof Fields>): FieldLayout[] =>
    fields.map(({ name, layout }) => ({ name, layout: parseLayout(layout, depth + 1) }));

  if (typeof level === 'string') return { kind: level, type: { kind: level } };
  if ('struct' in level) {
    return { kind: 'struct', type: level.struct.type, fields: fieldsOf(level.struct.fields) };
  }
  if ('enum' in level) {
    const variants = level.enum.variants.map(({ name, fields }) => ({
      name,
      fields: fieldsOf(fields),
    }));
    return { kind: 'enum', type: level.enum.type ?? null, variants };
  }
  const element = parseLayout(level.vector, depth + 1);
  return {
    kind: 'vector',
    type: element.type && { kind: 'vector', element: element.type },
    element,
  };
}
