import { TypeTagSerializer } from '@mysten/sui/bcs';
import type { Chain } from './chain';
import { abilityNames, readModule, tokenText } from './modules';

export interface Field {
  name: string;
  layout: Layout;
}

/** A primitive has a `type` and nothing else. */
export interface Layout {
  type: string;
  element?: Layout;
  fields?: Field[];
  variants?: { name: string; fields: Field[] }[];
  abilities?: string[];
}

export class UnknownType extends Error {}

/** Full addresses and no spaces, as GraphQL prints a type. */
export const canonicalType = (type: string) => tagText(TypeTagSerializer.parseFromStr(type, true));

function tagText(tag): string {
  if (tag.vector) return `vector<${tagText(tag.vector)}>`;
  if (!tag.struct) return Object.keys(tag)[0];
  const { address, module, name, typeParams } = tag.struct;
  const generics = typeParams.length > 0 ? `<${typeParams.map(tagText).join(',')}>` : '';
  return `${address}::${module}::${name}${generics}`;
}

/** Reads a type's layout from the bytecode on the chain. */
export function readLayout(chain: Chain, text: string): Layout {
  const tag = TypeTagSerializer.parseFromStr(text, true);
  if (tag.vector) {
    const element = chain.layout(tagText(tag.vector));
    return { type: `vector<${element.type}>`, element };
  }
  if (!tag.struct) return { type: tagText(tag) };

  const { address, module: moduleName, name, typeParams } = tag.struct;
  const bytes = chain.view().object(address)?.package?.moduleMap.get(moduleName);
  if (!bytes) throw new UnknownType(`Could not find module ${address}::${moduleName}`);
  const module = readModule(bytes);
  const typeArguments = typeParams.map((parameter) => chain.layout(tagText(parameter)).type);
  const locate = (datatype) => definingId(chain, datatype);
  const fields = (list): Field[] =>
    list.map((field) => ({
      name: module.identifiers[field.name],
      layout: chain.layout(tokenText(module, field.signature, typeArguments, locate)),
    }));

  const named = (index: number) => module.identifiers[module.datatype_handles[index].name] === name;
  const struct = module.struct_defs.find((definition) => named(definition.struct_handle));
  const enumeration = module.enum_defs.find((definition) => named(definition.enum_handle));
  if (!struct && !enumeration) throw new UnknownType(`Could not find type ${text}`);
  const handle = module.datatype_handles[struct?.struct_handle ?? enumeration.enum_handle];
  if (handle.type_parameters.length !== typeArguments.length) {
    throw new Error(`Expected ${handle.type_parameters.length} type arguments in ${text}`);
  }
  const generics = typeArguments.length > 0 ? `<${typeArguments.join(',')}>` : '';
  return {
    type: `${locate({ address, module: moduleName, name })}::${moduleName}::${name}${generics}`,
    abilities: abilityNames(handle.abilities),
    fields: struct && fields(struct.field_information.Declared),
    variants: enumeration?.variants.map((variant) => ({
      name: module.identifiers[variant.variant_name],
      fields: fields(variant.fields),
    })),
  };
}

/** Bytecode names a type by its package's first version, the chain by the version that added it. */
export function definingId(chain: Chain, { address, module, name }): string {
  const origins = chain.view().lineage(address).at(-1)?.package?.typeOriginTable ?? [];
  const origin = origins.find((o) => o.moduleName === module && o.datatypeName === name);
  return origin?.package ?? address;
}
