import { deserialize } from '@mysten/move-bytecode-template';

const ABILITIES = { copy: 1, drop: 2, store: 4, key: 8 };
const abilities = (bits) => Object.keys(ABILITIES).filter((name) => bits & ABILITIES[name]);
const only = (value) => (typeof value === 'string' ? [value] : Object.entries(value)[0]);
const hex = (bytes) => Buffer.from(bytes).toString('hex');

/** What `readModule` should give, by way of Sui's own deserializer. */
export function readWithOracle(bytes: Uint8Array) {
  const raw = deserialize(bytes);
  const word = (index) => raw.identifiers[index];
  const moduleName = ({ address, name }) => ({
    package: `0x${raw.address_identifiers[address]}`,
    module: word(name),
  });
  const member = (it) => ({ ...moduleName(raw.module_handles[it.module]), name: word(it.name) });

  function type(token) {
    const [kind, body] = only(token);
    if (kind === 'Vector') return { kind: 'vector', element: type(body) };
    if (kind === 'TypeParameter') return { kind: 'parameter', index: body };
    if (kind.endsWith('Reference')) {
      return { kind: 'reference', mutable: kind !== 'Reference', target: type(body) };
    }
    if (!kind.startsWith('Datatype')) return { kind: kind.toLowerCase() };
    const [index, parts] = kind === 'Datatype' ? [body, []] : body;
    const typeArguments = parts.map(type);
    return { kind: 'datatype', ...member(raw.datatype_handles[index]), typeArguments };
  }
  const signature = (index) => raw.signatures[index].map(type);
  const fields = (list) => list.map((it) => ({ name: word(it.name), type: type(it.signature) }));

  const handles = raw.datatype_handles.map((it) => ({
    ...member(it),
    abilities: abilities(it.abilities),
    typeParameters: it.type_parameters.map(({ constraints, is_phantom }) => ({
      constraints: abilities(constraints),
      phantom: is_phantom,
    })),
  }));
  const structs = raw.struct_defs.map(({ struct_handle, field_information: { Declared } }) => ({
    ...handles[struct_handle],
    kind: 'struct',
    fields: Declared ? fields(Declared) : null,
  }));
  const enums = raw.enum_defs.map(({ enum_handle, variants }) => ({
    ...handles[enum_handle],
    kind: 'enum',
    variants: variants.map((it) => ({ name: word(it.variant_name), fields: fields(it.fields) })),
  }));
  const callees = raw.function_handles.map((it) => ({
    ...member(it),
    parameters: signature(it.parameters),
    returns: signature(it.return_),
    typeParameters: it.type_parameters.map(abilities),
  }));
  const constants = raw.constant_pool.map((it) => ({ type: type(it.type_), hex: hex(it.data) }));

  const field = (index) => {
    const { owner, field } = raw.field_handles[index];
    return [structs[owner].name, structs[owner].fields[field].name];
  };
  const variant = (def, tag) => [enums[def].name, enums[def].variants[tag].name];
  const instance = (row, generic) => [
    generic(row.handle ?? row.def),
    signature(row.type_parameters),
  ];
  const OPERANDS = [
    [/^LdConst$/, (at) => constants[at]],
    [/^LdU256$/, (bytes) => BigInt(`0x${hex(bytes.toReversed())}`)],
    [/^LdU/, BigInt],
    [/^Call$/, (at) => callees[at]],
    [/^CallGeneric$/, (at) => instance(raw.function_instantiations[at], (it) => callees[it])],
    [/^(Unp|P)ack$/, (at) => structs[at].name],
    [/ackGeneric$/, (at) => instance(raw.struct_def_instantiations[at], (it) => structs[it].name)],
    [/Field$/, field],
    [/FieldGeneric$/, (at) => instance(raw.field_instantiations[at], field)],
    [/^Vec(Unp|P)ack$/, ([at, count]) => [signature(at), BigInt(count)]],
    [/^Vec/, signature],
    [
      /VariantGeneric/,
      (at) => {
        const row = raw.variant_instantiation_handles[at];
        const { def, type_parameters } = raw.enum_def_instantiations[row.enum_def];
        return [...variant(def, row.variant), signature(type_parameters)];
      },
    ],
    [
      /ackVariant/,
      (at) => variant(raw.variant_handles[at].enum_def, raw.variant_handles[at].variant),
    ],
    [/./, Number],
  ];
  function instruction(value) {
    const [name, body] = only(value);
    const [, resolve] = OPERANDS.find(([pattern]) => pattern.test(name));
    return { name, operand: body === undefined ? null : resolve(body) };
  }

  const self = moduleName(raw.module_handles[raw.self_module_handle_idx]);
  return {
    name: self.module,
    address: self.package,
    version: raw.version,
    friends: raw.friend_decls.map(moduleName),
    constants,
    datatypes: [...structs, ...enums],
    handles: { datatypes: handles, functions: callees },
    functions: raw.function_defs.map(({ function: handle, visibility, is_entry, code }) => ({
      ...callees[handle],
      visibility: visibility === 'Friend' ? 'package' : visibility.toLowerCase(),
      entry: is_entry,
      code: code
        ? {
            locals: signature(code.locals),
            instructions: code.code.map(instruction),
            jumpTables: code.jump_tables.map(({ head_enum, jump_table }) => ({
              enum: enums[head_enum].name,
              offsets: jump_table.Full,
            })),
          }
        : null,
    })),
  };
}
