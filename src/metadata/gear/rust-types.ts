import { InputError } from '../../base/errors';
import type { GearType } from '../decoded';
import { checkDepth, type Budget } from '../decoder';
import type { RegistryField, RegistryType } from './registry';

const PRIMITIVES = [
  ...['bool', 'char', 'String', 'u8', 'u16', 'u32', 'u64', 'u128', 'u256'],
  ...['i8', 'i16', 'i32', 'i64', 'i128', 'i256'],
];

export interface RustTypes {
  nameOf(id: number): string;
  /** The structs and enums, but for Rust's own `Option` and the like. */
  declared(): GearType[];
}

/** Spells a registry's types as Rust does. Throws an `InputError` whose message is a clause. */
export function rustTypes(registry: RegistryType[], budget: Budget): RustTypes {
  const byId = new Map(registry.map((type) => [type.id, type]));

  function nameOf(id: number, depth = 1): string {
    // Types can name each other in a ring, or each name the last one twice.
    checkDepth(depth);
    budget.spendValues(1);
    const type = byId.get(id);
    if (!type) throw new InputError(`type ${id} is not in their registry`);
    const inner = (other: number): string => nameOf(other, depth + 1);
    const { tag, value } = type.definition;
    switch (tag) {
      case 'primitive':
        if (PRIMITIVES[value]) return PRIMITIVES[value];
        throw new InputError(`type ${id} is of no known kind`);
      case 'sequence':
        return `Vec<${inner(value)}>`;
      case 'array':
        return `[${inner(value.type)}; ${value.length}]`;
      case 'tuple':
        return `(${value.map(inner).join(', ')}${value.length === 1 ? ',' : ''})`;
      case 'compact':
        return `Compact<${inner(value)}>`;
      case 'bits':
        return `BitVec<${inner(value.store)}, ${inner(value.order)}>`;
      default: {
        const name = spelled(type.path.at(-1) ?? `Type${id}`);
        const parameters = type.parameters.map((parameter) =>
          parameter.type === undefined ? spelled(parameter.name) : inner(parameter.type),
        );
        return parameters.length === 0 ? name : `${name}<${parameters.join(', ')}>`;
      }
    }
  }

  function spelled(name: string): string {
    budget.spendBytes(name.length);
    return name;
  }

  function fieldsText(fields: RegistryField[]): string {
    if (fields.length === 0) return '';
    const parts = fields.map(({ name, type }) => (name ? `${name}: ` : '') + nameOf(type));
    return fields[0]?.name ? ` { ${parts.join(', ')} }` : `(${parts.join(', ')})`;
  }

  function declaration({ id, path, definition: { tag, value } }: RegistryType): GearType[] {
    const name = nameOf(id);
    if (tag !== 'composite' && tag !== 'variant') return [];
    const definition =
      tag === 'composite'
        ? `struct ${name}${fieldsText(value)}`
        : `enum ${name} { ${value.map((each) => each.name + fieldsText(each.fields)).join(', ')} }`;
    return path.length === 1 ? [] : [{ id, name, path: path.join('::'), definition }];
  }

  return { nameOf: (id) => nameOf(id), declared: () => registry.flatMap(declaration) };
}
