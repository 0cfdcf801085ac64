import { deserialize, serialize } from '@mysten/move-bytecode-template';

const parsed = new WeakMap();

/** A module's tables, as Mysten's own deserializer reads them. */
export function readModule(bytes: Uint8Array) {
  if (!parsed.has(bytes)) parsed.set(bytes, deserialize(bytes));
  return parsed.get(bytes);
}

const selfHandle = (module) => module.module_handles[module.self_module_handle_idx];

export function selfAddress(bytes: Uint8Array): string {
  const module = readModule(bytes);
  return `0x${module.address_identifiers[selfHandle(module).address]}`;
}

/** What the chain stores of a submitted module: the same, with its own address filled in. */
export function storeModule(submitted: string, address: string) {
  const module = deserialize(Buffer.from(submitted, 'base64'));
  const self = selfHandle(module);
  module.address_identifiers[self.address] = address.slice(2);
  const datatypes = module.datatype_handles
    .filter((handle) => handle.module === module.self_module_handle_idx)
    .map((handle) => module.identifiers[handle.name]);
  return { name: module.identifiers[self.name], bytes: serialize(module), datatypes };
}

export function datatypeName(module, index: number) {
  const handle = module.datatype_handles[index];
  const owner = module.module_handles[handle.module];
  return {
    address: `0x${module.address_identifiers[owner.address]}`,
    module: module.identifiers[owner.name],
    name: module.identifiers[handle.name],
  };
}

export const abilityNames = (bits: number) =>
  ['Copy', 'Drop', 'Store', 'Key'].filter((_, bit) => bits & (1 << bit));

/** A signature token as text. `typeArguments` replace type parameters, which otherwise read `$0`. */
export function tokenText(module, token, typeArguments: string[] = [], locate = (d) => d.address) {
  if (typeof token === 'string') return token.toLowerCase();
  const inner = (next) => tokenText(module, next, typeArguments, locate);
  if (token.Vector) return `vector<${inner(token.Vector)}>`;
  if (token.Reference) return `&${inner(token.Reference)}`;
  if (token.MutableReference) return `&mut ${inner(token.MutableReference)}`;
  if ('TypeParameter' in token) {
    return typeArguments[token.TypeParameter] ?? `$${token.TypeParameter}`;
  }
  const [index, parameters] = token.DatatypeInstantiation ?? [token.Datatype, []];
  const datatype = datatypeName(module, index);
  const generics = parameters.length > 0 ? `<${parameters.map(inner).join(',')}>` : '';
  return `${locate(datatype)}::${datatype.module}::${datatype.name}${generics}`;
}

export function functionsOf(module) {
  return module.function_defs.map((definition) => {
    const handle = module.function_handles[definition.function];
    return {
      name: module.identifiers[handle.name],
      visibility: definition.visibility,
      isEntry: definition.is_entry,
      typeParameters: handle.type_parameters.map(abilityNames),
      parameters: module.signatures[handle.parameters],
      returns: module.signatures[handle.return_],
      code: definition.code?.code ?? [],
    };
  });
}
