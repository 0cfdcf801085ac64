import { normalizeSuiAddress } from '@mysten/sui/utils';
import { abilityNames, datatypeName, functionsOf, readModule, tokenText } from '../chain/modules';
import type { View } from '../chain/view';

const shortAddress = (address: string) => address.replace(/^0x0+/, '0x');

/** In the outline of the node's disassembly, whose addresses have no `0x`. */
export function disassemble(bytes: Uint8Array): string {
  const module = readModule(bytes);
  const [self, ...used] = module.module_handles.map(({ address, name }) => [
    module.address_identifiers[address],
    module.identifiers[name],
  ]);
  const type = (token) =>
    tokenText(module, token)
      .replace(/0x\w+::\w+::/g, '')
      .replaceAll('$', 'Ty')
      .replaceAll(',', ', ');
  const structs = module.struct_defs.map(({ struct_handle, field_information }) => {
    const field = ({ name, signature }) => `\t${module.identifiers[name]}: ${type(signature)}`;
    const fields = field_information.Declared.map(field).join(',\n');
    return `struct ${datatypeName(module, struct_handle).name} {\n${fields}\n}\n`;
  });
  const functions = functionsOf(module).map((fn) => {
    const prefix = `${fn.isEntry ? 'entry ' : ''}${fn.visibility === 'Public' ? 'public ' : ''}`;
    const parameters = fn.parameters.map((token, n) => `Arg${n}: ${type(token)}`).join(', ');
    const returns = fn.returns.length > 0 ? `: ${fn.returns.map(type).join(' * ')}` : '';
    const code = fn.code.map((instruction, n) => {
      const text = typeof instruction === 'string' ? instruction : Object.entries(instruction)[0];
      return `\t${n}: ${Array.isArray(text) ? `${text[0]}(${text[1]})` : text}\n`;
    });
    return `${prefix}${fn.name}(${parameters})${returns} {\n${code.join('')}}\n`;
  });
  return [
    `// Move bytecode v${module.version}\nmodule ${self.join('.')} {`,
    `${used.map((handle) => `use ${handle.join('::')};`).join('\n')}\n`,
    ...structs,
    ...functions,
    '}',
  ].join('\n');
}

function normalizedType(module, token) {
  if (typeof token === 'string' || 'TypeParameter' in token) return token;
  const inner = (next) => normalizedType(module, next);
  const wrapper = ['Vector', 'Reference', 'MutableReference'].find((kind) => kind in token);
  if (wrapper) return { [wrapper]: inner(token[wrapper]) };
  const [index, parameters] = token.DatatypeInstantiation ?? [token.Datatype, []];
  const datatype = datatypeName(module, index);
  const address = shortAddress(datatype.address);
  return { Struct: { ...datatype, address, typeArguments: parameters.map(inner) } };
}

export function findModule(view: View, id: string, name: string) {
  const bytes = view.object(normalizeSuiAddress(id))?.package?.moduleMap.get(name);
  return bytes && readModule(bytes);
}

function normalizedModule(view: View, id: string, name: string) {
  const module = findModule(view, id, name);
  if (!module) throw new Error(`No module ${id}::${name}`);
  const type = (token) => normalizedType(module, token);
  const structs = module.struct_defs.map(({ struct_handle, field_information }) => {
    const handle = module.datatype_handles[struct_handle];
    const struct = {
      abilities: { abilities: abilityNames(handle.abilities) },
      typeParameters: handle.type_parameters.map(({ constraints, is_phantom }) => ({
        constraints: { abilities: abilityNames(constraints) },
        isPhantom: is_phantom,
      })),
      fields: field_information.Declared.map((field) => ({
        name: module.identifiers[field.name],
        type: type(field.signature),
      })),
    };
    return [module.identifiers[handle.name], struct];
  });
  const functions = functionsOf(module)
    .filter((fn) => fn.isEntry || fn.visibility !== 'Private')
    .map(({ name, visibility, isEntry, typeParameters, parameters, returns }) => [
      name,
      {
        visibility,
        isEntry,
        typeParameters: typeParameters.map((abilities) => ({ abilities })),
        parameters: parameters.map(type),
        return: returns.map(type),
      },
    ]);
  return {
    fileFormatVersion: module.version,
    address: shortAddress(id),
    name,
    friends: [],
    structs: Object.fromEntries(structs),
    exposedFunctions: Object.fromEntries(functions),
  };
}

export const moduleMethods = (view: View) => ({
  sui_getNormalizedMoveModule: (id: string, module: string) => normalizedModule(view, id, module),
  sui_getNormalizedMoveStruct: (id: string, module: string, name: string) =>
    normalizedModule(view, id, module).structs[name],
});
