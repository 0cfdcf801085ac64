// Inputs of any size, written byte by byte: the SDK would refuse most of them.

export const MB = 2 ** 20;
export const ID = `0x${'ab'.repeat(32)}`;
const ID_BYTES = Buffer.alloc(32, 0xab);

export const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
export const uleb = (n) => (n < 128 ? [n] : [(n % 128) | 128, ...uleb(Math.floor(n / 128))]);
export const sized = (part) => bytes(uleb(part.length), part);
export const repeated = (count, item) => Buffer.alloc(count * item.length, Buffer.from(item));
export const list = (count, item) => bytes(uleb(count), repeated(count, item));
export const listOf = (items) => bytes(uleb(items.length), Buffer.concat(items));
export const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));
export const jsonList = (count, item) => `[${`${item},`.repeat(count).slice(0, -1)}]`;

export const call = (types, args) => bytes([0], ID_BYTES, sized('m'), sized('f'), types, args);
export const publish = (modules) => bytes([4], listOf(modules.map(sized)), [0]);
export const upgrade = (modules, target = ID) =>
  bytes([6], listOf(modules.map(sized)), [0], Buffer.from(target.slice(2), 'hex'), [0]);

/** `TransactionData` in Base64, from its two lists. */
export const transaction = (commands, inputs = [0]) =>
  bytes([0, 0], inputs, commands, ID_BYTES, [0], ID_BYTES, Buffer.alloc(17)).toString('base64');

/** A module of version 6. `tables` has rows by table kind, and `names` follow its own. */
export function moveModule(name, tables = {}, names = []) {
  const identifiers = Buffer.concat([name, ...names].map(sized));
  const all = Object.entries({ 1: [0, 0], 7: identifiers, 8: Buffer.alloc(32), ...tables });
  let offset = 0;
  const headers = all.map(([kind, { length }]) =>
    bytes([Number(kind)], uleb((offset += length) - length), uleb(length)),
  );
  const start = [0xa1, 0x1c, 0xeb, 0x0b, 6, 0, 0, 0];
  return bytes(start, listOf(headers), ...all.map(([, rows]) => rows), [0]);
}

/** A module whose functions share their parameters and their body. Datatype 0 has a long name. */
export function moduleOfFunctions(name, count, parameters, body = list(1, [2]), padding = 0) {
  const tables = {
    2: [0, 1, 0, 0],
    3: Buffer.concat(times(count, (at) => bytes([0], uleb(at + 2), [1, 0, 0]))),
    5: bytes([0], parameters),
    12: Buffer.concat(times(count, (at) => bytes(uleb(at), [1, 0, 0, 0], body))),
    16: Buffer.alloc(padding),
  };
  return moveModule(name, tables, ['T'.repeat(255), ...times(count, (at) => `f${at}`)]);
}

/** A package's object in Base64. `modules` are pairs of a name and bytes, and `links` are IDs. */
export function packageObject(id, modules = [['m', moveModule('m')]], links = []) {
  const raw = (hex) => Buffer.from(hex.slice(2), 'hex');
  const one = Buffer.from([1, 0, 0, 0, 0, 0, 0, 0]);
  const sorted = modules.toSorted(([a], [b]) => a.length - b.length || (a < b ? -1 : 1));
  return bytes(
    ...[[1], raw(id), one],
    listOf(sorted.map(([name, module]) => bytes(sized(name), sized(module)))),
    [0],
    listOf([...new Set(links)].sort().map((link) => bytes(raw(link), raw(link), one))),
    ...[[3], sized(ID_BYTES), Buffer.alloc(8)],
  ).toString('base64');
}

/** An object of a type with no package, in Base64. `owner` is the BCS of its owner. */
export function moveObject(at, fields = [], owner = bytes([0], ID_BYTES)) {
  const contents = sized(bytes(idAt(at), fields));
  const type = bytes([0], ID_BYTES, sized('m'), sized('T'), [0]);
  const rest = bytes(owner, sized(ID_BYTES), Buffer.alloc(8));
  return bytes([0], type, [1, 1], Buffer.alloc(7), contents, rest).toString('base64');
}

export const idAt = (at) => Buffer.from(at.toString(16).padStart(64, '7'), 'hex');

export const transactionEvidence = (fields = {}) => ({
  transactionEvidenceVersion: 1,
  network: 'mainnet',
  transaction: transaction([0]),
  objects: [],
  ...fields,
});

export const evidence = (fields = {}) => ({
  evidenceVersion: 1,
  network: 'mainnet',
  packageId: ID,
  objectBcs: 'AQID',
  transactionBcs: null,
  lineage: [],
  registry: null,
  ...fields,
});

export const lineage = (count) =>
  times(count, (at) => ({ packageId: ID, version: at + 1, transaction: '1'.repeat(32) }));

/** One transaction in each form. A command is `{ arguments, types }` or `{ modules }`, as counts. */
export function inEveryForm(commands, inputCount = 0) {
  const module = moveModule('m');
  const written = (asCall, asPublish) =>
    commands.map((it) =>
      'modules' in it ? asPublish(it.modules) : asCall(it.arguments ?? 0, it.types ?? 0),
    );
  const many = (count, item) => Array(count).fill(item);
  const binary = written(
    (args, types) => call(list(types, [1]), list(args, [0])),
    (modules) => publish(many(modules, module)),
  );
  const version2 = written(
    (args, types) => ({
      MoveCall: {
        package: ID,
        module: 'm',
        function: 'f',
        typeArguments: many(types, 'u8'),
        arguments: many(args, { GasCoin: true, $kind: 'GasCoin' }),
      },
    }),
    (count) => ({ Publish: { modules: many(count, module.toString('base64')), dependencies: [] } }),
  );
  const version1 = written(
    (args, types) => ({
      kind: 'MoveCall',
      target: `${ID}::m::f`,
      typeArguments: many(types, 'u8'),
      arguments: many(args, { kind: 'GasCoin' }),
    }),
    (count) => ({ kind: 'Publish', modules: many(count, [...module]), dependencies: [] }),
  );
  const inputs = (input) => many(inputCount, input);
  return {
    BCS: transaction(listOf(binary), list(inputCount, [0, 0])),
    'JSON 2': JSON.stringify({
      version: 2,
      inputs: inputs({ Pure: { bytes: '' } }),
      commands: version2,
    }),
    'JSON 1': JSON.stringify({
      version: 1,
      inputs: inputs({ kind: 'Input', value: { Pure: [] } }),
      transactions: version1,
    }),
  };
}
