import { deflateSync } from 'node:zlib';
import { ABI_MAGIC, rain } from '../metadata/samples';
import {
  bytes,
  call,
  evidence,
  ID,
  jsonList,
  lineage,
  list,
  listOf,
  MB,
  moduleOfFunctions,
  moveModule,
  publish,
  repeated,
  sized,
  times,
  idAt,
  moveObject,
  transaction,
  transactionEvidence,
  uleb,
  upgrade,
} from './inputs';

const FULL = 16 * MB - 1000;
const filling = (item, size = FULL) => jsonList(Math.floor(size / (item.length + 1)), item);
const keys = (count, value) => `{${times(count, (at) => `"k${at}":${value}`).join()}}`;
const json2 = (commands, inputs = '[]') =>
  `{"version":2,"inputs":${inputs},"commands":${commands}}`;
const json1 = (commands) => `{"version":1,"inputs":[],"transactions":${commands}}`;
const jsonCall = (fields) => `{"MoveCall":{"package":"0x2","module":"m","function":"f",${fields}}}`;
const one = (command) => transaction(listOf([command]));
const published = (...modules) => one(publish(modules));
const withField = (name, json) => `${JSON.stringify(evidence()).slice(0, -1)},"${name}":${json}}`;
const struct = (count) => bytes([7], Buffer.alloc(32), sized('m'), sized('T'), uleb(count));
const u32 = (value) => new Uint8Array(Uint32Array.of(value).buffer);
const chunk = (data) => bytes([0], u32(1), u32(data.length + 8), data);
const gear = (types) => bytes([0, 2, 0], Buffer.alloc(10), u32(types.length * 4 + 2), types);
const explained = (fields) => JSON.stringify(transactionEvidence(fields));
const predicted = (outcome, fields = {}) =>
  explained({
    ...fields,
    outcome: { simulated: true, effectsBcs: effects([0]), objects: [], ...outcome },
  });
const DIGEST = sized(Buffer.alloc(32, 1));
const effects = (changes) =>
  bytes([1, 0], Buffer.alloc(40), DIGEST, [0, 0, 0], Buffer.alloc(8), changes, [0, 0]).toString(
    'base64',
  );
const wrapped = (at) => bytes(idAt(at), [1, 1], Buffer.alloc(7), DIGEST, [3, 0, 0]);
const MANIFEST = '[package]\nname = "app"\n';

const VALUES = /limit of 1,000,000 JSON values/;
const LEVELS = /limit of 1,024 levels/;
const SIZE = /over 1 MB/;
const READ = /^read$/;

/** By reader: what the input is, the outcome that is due, and how to make it. */
export const WORST_CASES = {
  evidence: [
    ['16 MB of empty objects', VALUES, () => withField('lineage', filling('{}'))],
    ['16 MB of open brackets', LEVELS, () => '['.repeat(FULL)],
    ['1 MB of empty versions', /5,000 versions/, () => withField('lineage', filling('{}', MB))],
    [
      '100,000 versions',
      /5,000 versions/,
      () => JSON.stringify(evidence({ lineage: lineage(1e5) })),
    ],
    ['as many objects as are allowed', READ, () => withField('other', jsonList(999_000, '{}'))],
    [
      '499,000 bad keys',
      /damaged/,
      () => withField('history', `{"objectVersion":1,"metadata":${keys(499_000, 0)}}`),
    ],
    [
      '499,000 good keys',
      READ,
      () => withField('history', `{"objectVersion":1,"metadata":${keys(499_000, '""')}}`),
    ],
    ['16 MB of Base64', READ, () => withField('objectBcs', `"${'A'.repeat(FULL)}"`)],
  ],
  transactionEvidence: [
    [
      '999,000 empty objects',
      /8,192 entries in objects/,
      () => explained({ objects: Array(999_000).fill('') }),
    ],
    [
      'as many objects as are allowed',
      READ,
      () => explained({ objects: times(8192, (at) => moveObject(at, Buffer.alloc(1300))) }),
    ],
    [
      'one object in every place',
      READ,
      () => explained({ objects: Array(8192).fill(moveObject(1)) }),
    ],
    [
      'an object of 11 MB',
      /damaged: objects\.0/,
      () => explained({ objects: [moveObject(1, Buffer.alloc(11 * MB))] }),
    ],
    [
      '499,000 balances',
      /8,192 entries in balances/,
      () => `${explained().slice(0, -1)},"balances":${keys(499_000, 0)}}`,
    ],
    ['a transaction of 16 MB', SIZE, () => explained({ transaction: 'A'.repeat(FULL) })],
    [
      'effects that claim 33 million changes',
      /damaged: outcome\.effectsBcs/,
      () => predicted({ effectsBcs: effects(uleb(33e6)) }),
    ],
    [
      'effects of 140,000 changes',
      /effectsBcs: .*limit of 2 MB/,
      () => predicted({ effectsBcs: effects(listOf(times(14e4, wrapped))) }),
    ],
    [
      'effects of 5,000 changes',
      READ,
      () => predicted({ effectsBcs: effects(listOf(times(5000, wrapped))) }),
    ],
    [
      '100,000 events',
      /eventsBcs: .*over the limit/,
      () => {
        const event = bytes(
          Buffer.alloc(32),
          sized('m'),
          Buffer.alloc(32),
          struct(0).subarray(1),
          [0],
        );
        return predicted({ eventsBcs: list(1e5, event).toString('base64'), moreEvents: true });
      },
    ],
  ],
  settings: [
    ['16 MB of empty objects', VALUES, () => `{"settingsVersion":1,"networks":${filling('{}')}}`],
    [
      '999,000 bad networks',
      /networks\.0/,
      () => `{"settingsVersion":1,"networks":${jsonList(999_000, '{}')}}`,
    ],
    ['499,000 sites', READ, () => `{"settingsVersion":1,"sites":${keys(499_000, true)}}`],
  ],
  reply: [
    ['8 MB of empty objects', VALUES, () => filling('{}', 8 * MB)],
    ['8 MB of open brackets', LEVELS, () => '['.repeat(8 * MB)],
    ['as many objects as are allowed', READ, () => jsonList(999_000, '{}')],
  ],
  transaction: [
    ['16 MB of Base64', SIZE, () => 'A'.repeat(FULL)],
    ['16 MB of hex', SIZE, () => '0'.repeat(FULL)],
    ['16 MB of Base64 and a stray mark', /does not belong/, () => `${'A'.repeat(FULL)}!`],
    ['16 MB of spaced digits', SIZE, () => 'A '.repeat(FULL / 2)],
    ['340,000 commands', /340,000 commands/, () => transaction(list(340_000, [3, 0, 0]))],
    ['a million arguments', /1,000,000 arguments/, () => one(call([0], list(1e6, [0])))],
    ['a million empty modules', /1,000,000 modules/, () => one(bytes([4], list(1e6, [0]), [0]))],
    ['a list that claims 33 million items', /not a whole/, () => transaction(uleb(33e6))],
    [
      'nested lists that each claim 500,000 items',
      /not a whole/,
      () => one(call(bytes([1], repeated(500, struct(5e5))), Buffer.alloc(9e5))),
    ],
    [
      'a type a million levels deep',
      /in all/,
      () => one(call(bytes([1], repeated(1e6, [6]), [1]), [0])),
    ],
    [
      'a type that is deep and wide',
      /in all/,
      () =>
        one(call(bytes([1], repeated(800, struct(2)), struct(9e5), repeated(900_800, [4])), [0])),
    ],
    [
      'a digest of 1 MB',
      /not a whole/,
      () => transaction([0], bytes([1, 1, 0], Buffer.alloc(40), list(1e6, [7]))),
    ],
    [
      'digests of 2 kB',
      READ,
      () => transaction([0], list(500, bytes([1, 0], Buffer.alloc(40), list(2000, [7])))),
    ],
    [
      'as many arguments as are allowed',
      READ,
      () =>
        transaction(
          list(4096, call([0], list(34, [1, 0, 0]))),
          listOf([bytes([0], list(9000, [1]))]),
        ),
    ],
    [
      'a module of table headers',
      READ,
      () => published(bytes(moveModule('m').subarray(0, 8), list(340_000, [1, 0, 0]))),
    ],
    [
      'a module of empty signatures',
      READ,
      () => published(moveModule('m', { 5: Buffer.alloc(1e6) })),
    ],
    ['a module of constants', READ, () => published(moveModule('m', { 6: repeated(5e5, [2, 0]) }))],
    [
      'a module of a million instructions',
      READ,
      () => published(moduleOfFunctions('m', 1, [0], list(1e6, [2]))),
    ],
    [
      'a module that spells out to gigabytes',
      READ,
      () => published(moduleOfFunctions('m', 30_000, list(4e5, [2]))),
    ],
    [
      'a module with as many parameters as are allowed',
      READ,
      () => published(moduleOfFunctions('m', 2400, list(250, [2]), undefined, 97e4)),
    ],
    [
      'a module with as much text as is allowed',
      READ,
      () => published(moduleOfFunctions('m', 250, list(250, [8, 0]), undefined, 1e6)),
    ],
    [
      'a module with as many deep types as are allowed',
      READ,
      () =>
        published(
          moduleOfFunctions('m', 200, list(100, bytes(repeated(126, [10]), [2])), undefined, 1e6),
        ),
    ],
    ['16 MB of empty commands', VALUES, () => json2(filling('{}'))],
    [
      '1.2 million arguments as JSON',
      VALUES,
      () => json2(`[${jsonCall(`"arguments":${jsonList(12e5, '{"Input":0}')}`)}]`),
    ],
    [
      '999,000 bad arguments',
      /999,000 arguments/,
      () => json2(`[${jsonCall(`"arguments":${jsonList(999_000, '{}')}`)}]`),
    ],
    [
      '999,000 bad bytes',
      READ,
      () => json1(`[{"kind":"Publish","modules":[${jsonList(999_000, '{}')}]}]`),
    ],
    ['a command of 499,000 kinds', READ, () => json2(`[${keys(499_000, '{}')}]`)],
    [
      '16 MB of modules',
      SIZE,
      () => json2(`[{"Publish":{"modules":${filling(`"${'A'.repeat(MB)}"`)},"dependencies":[]}}]`),
    ],
    [
      '16 MB of types',
      /in all/,
      () => json2(filling(jsonCall(`"typeArguments":["0x2::m::T<${'u8,'.repeat(5000)}>"]`))),
    ],
    ['a name of 16 MB', SIZE, () => json2(`[${jsonCall(`"package":"${'/'.repeat(FULL)}"`)}]`)],
    [
      'a long name for many arguments',
      READ,
      () =>
        json2(
          jsonList(
            60,
            `{"$Intent":{"name":"a","inputs":{"${'\x7f'.repeat(16_000)}":${jsonList(2000, '{"Input":0}')}}}}`,
          ),
        ),
    ],
    [
      '16 MB of hidden characters in names',
      SIZE,
      () => json2(filling(jsonCall(`"module":"${'\x7f'.repeat(MB)}"`))),
    ],
  ],
  upgrades: [
    [
      '1,000 that are empty',
      /1,000 Publish and Upgrade commands/,
      () => transaction(list(1000, upgrade([], ID))),
    ],
    ['as many as are allowed', READ, () => transaction(list(16, upgrade([], ID)))],
  ],
  publications: [
    [
      '300,000 that are empty',
      /300,000 commands/,
      () => Buffer.from(transaction(list(3e5, publish([]))), 'base64'),
    ],
  ],
  object: [
    ['12 MB', /limit of 2 MB/, () => Buffer.alloc(12 * MB, 1)],
    [
      'a list that claims 33 million items',
      /cannot be read/,
      () => bytes([1], Buffer.alloc(40), [0], uleb(33e6)),
    ],
    [
      'a struct of two million parts',
      /cannot be read/,
      () => bytes([0, 0], struct(2e6).subarray(1), repeated(2e6, [4])),
    ],
    [
      'a type of two million parts',
      /cannot be read/,
      () => bytes([0, 3], struct(2e6), repeated(2e6, [4])),
    ],
  ],
  manifest: [
    ['16 MB', /limit of 512 kB/, () => `${MANIFEST}a = ${filling('{}')}`],
    ['a key 250,000 levels deep', /128 levels/, () => `${MANIFEST}${'a.'.repeat(25e4)}a = 1`],
    ['500,000 open brackets', /not TOML/, () => `${MANIFEST}a = ${'['.repeat(5e5)}`],
    [
      'many tables under a long name',
      /too many tables/,
      () => `${MANIFEST}[${'a'.repeat(25e4)}]\n${times(2e4, (at) => `k${at}={}\n`).join('')}`,
    ],
    ['500 kB of tables', READ, () => `${MANIFEST}a = ${filling('{}', 5e5)}`],
  ],
  lock: [
    ['500 kB of bad pins', READ, () => `[move]\npackage = ${filling('1', 5e5)}`],
    ['500 kB of empty pins', READ, () => `[move]\npackage = ${filling('{}', 5e5)}`],
  ],
  metadata: [
    ['16 MB of no format', READ, () => Buffer.alloc(FULL, 0xfe)],
    ['16 MB of zeros', READ, () => Buffer.alloc(FULL + 1)],
    ['16 MB of text', READ, () => Buffer.alloc(FULL, 'é')],
    ['a chunk of 16 MB', READ, () => chunk(list(FULL, [0xfe]))],
    [
      '8 MB of empty objects, deflated',
      READ,
      () => rain([deflateSync(filling('{}', 8e6)), ABI_MAGIC, 'application/json', 'deflate']),
    ],
    ['a header of 16 MB', READ, () => rain([Buffer.from('a'), ABI_MAGIC, Buffer.alloc(FULL)])],
    [
      'a registry of 260,000 empty comments',
      READ,
      () => gear(bytes([4, 0, 0, 0, 5, 0], u32(26e4 * 4 + 2), Buffer.alloc(26e4))),
    ],
  ],
  typedBytes: [
    ['16 MB of Base64', READ, () => '_-'.repeat(FULL / 2)],
    ['16 MB of hex', READ, () => 'a '.repeat(FULL / 2)],
    ['a list of 16 MB', READ, () => filling('10')],
    ['16 MB of commas', /Item 1/, () => `[${','.repeat(FULL)}]`],
  ],
};
