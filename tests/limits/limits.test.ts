import { bcs } from '@mysten/sui/bcs';
import * as fc from 'fast-check';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../src/base/errors';
import { jsonExcess } from '../../src/base/json-text';
import { LIMITS } from '../../src/base/limits';
import { parseEvidenceFile } from '../../src/explain/evidence';
import { expectJson } from '../../src/services/json-reply';
import { readBcs } from '../../src/sui/bounded-reader';
import { transactionFromChain } from '../../src/sui/transaction/from-bcs';
import { parseTransaction } from '../../src/sui/transaction/parse-transaction';
import { evidenceText } from '../../src/verify/evidence';
import { outline } from '../support/explained';
import {
  bytes,
  call,
  evidence,
  ID,
  inEveryForm,
  jsonList,
  lineage,
  listOf,
  repeated,
  transaction,
} from './inputs';

const many = (count, command) => Array(count).fill(command);
const spread = (count) => [
  ...many(Math.floor(count / 500), { arguments: 500 }),
  { types: count % 500 },
];

describe.for([
  ['commands', LIMITS.commands, 1024, (count) => inEveryForm(many(count, {}))],
  ['inputs', LIMITS.inputs, 2048, (count) => inEveryForm([], count)],
  [
    'arguments in one command',
    LIMITS.arguments,
    512,
    (count) => inEveryForm([{ arguments: count }]),
  ],
  [
    'type arguments in one command',
    LIMITS.arguments,
    16,
    (count) => inEveryForm([{ types: count }]),
  ],
  [
    'arguments and types in all',
    LIMITS.argumentsInAll,
    131_072,
    (count) => inEveryForm(spread(count)),
  ],
  ['modules in one command', LIMITS.modules, 128, (count) => inEveryForm([{ modules: count }])],
  [
    'Publish and Upgrade commands',
    LIMITS.publications,
    5,
    (count) => inEveryForm(many(count, { modules: 1 })),
  ],
])('the limit on %s', ([what, limit, onSui, make]) => {
  test("is above Sui's, and a transaction at it reads the same in every form", () => {
    expect(limit).toBeGreaterThan(onSui);
    const [first, ...others] = Object.values(make(limit)).map((text) =>
      outline(text).commands.map((command) => command.text),
    );
    expect(others).toEqual([first, first]);
  });

  test('is named in the refusal of one more, in every form', () => {
    const [over, most] = [limit + 1, limit].map((count) => count.toLocaleString('en'));
    const message = `The transaction has ${over} ${what}. The limit is ${most}, which is more than Sui takes.`;
    for (const text of Object.values(make(limit + 1))) {
      expect(() => parseTransaction(text)).toThrow(new InputError(message));
    }
  });
});

test("a node's transaction that is over a limit is too large, and no fault of the person", () => {
  const { BCS } = inEveryForm([{ arguments: LIMITS.arguments + 1 }]);
  expect(() => transactionFromChain(Buffer.from(BCS, 'base64'))).toThrow(
    expect.objectContaining({ reason: 'too-large' }),
  );
});

test.for([
  [LIMITS.nesting, true],
  [LIMITS.nesting + 1, false],
  [20_000, false],
])('a type %i levels deep is known (%s) alike as BCS and JSON', ([depth, known]) => {
  const typeArguments = [`${'vector<'.repeat(depth - 1)}u8${'>'.repeat(depth - 1)}`];
  const target = { package: ID, module: 'm', function: 'f', typeArguments };
  const version1 = { kind: 'MoveCall', target: `${ID}::m::f`, typeArguments };
  for (const text of [
    transaction(listOf([call(bytes([1], repeated(depth - 1, [6]), [1]), [0])])),
    JSON.stringify({ version: 2, inputs: [], commands: [{ MoveCall: target }] }),
    JSON.stringify({ version: 1, inputs: [], transactions: [version1] }),
  ]) {
    expect(parseTransaction(text).commands[0].typeArguments[0].type !== null).toBe(known);
  }
});

test('any type in BCS is spelled as the SDK spells it, and the SDK is left as it was', () => {
  const { type } = fc.letrec((tie) => ({
    type: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(...'bool u8 u16 u32 u64 u128 u256 address signer'.split(' ')),
      tie('type').map((element) => `vector<${element}>`),
      fc
        .array(tie('type'), { maxLength: 3 })
        .map((parts) => `0x2::m::T${parts.length > 0 ? `<${parts.join()}>` : ''}`),
    ),
  }));
  const property = fc.property(type, (text) => {
    const written = bcs.TypeTag.serialize(text).toBytes();
    expect(readBcs(bcs.TypeTag, written)).toEqual({
      value: bcs.TypeTag.parse(written),
      trailing: 0,
    });
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

describe('evidence', () => {
  test('opens with 5,000 versions, and not with one more', () => {
    const withVersions = (count) => evidenceText(evidence({ lineage: lineage(count) }));
    expect(parseEvidenceFile(withVersions(5000)).lineage).toHaveLength(5000);
    expect(() => parseEvidenceFile(withVersions(5001))).toThrow('limit of 5,000 versions');
  });

  test('is saved with nothing that could drive a terminal, and opens unchanged', () => {
    const hidden = '\x1b\x7f\x9b\u202e\u2066\u200b\u2028\ufeff\u{e0041}\ud800';
    const metadata = { [hidden]: `\\${hidden.repeat(100)}`, description: 'Tauschbörse 🦭' };
    const saved = evidence({ history: { objectVersion: 1, metadata } });
    const text = evidenceText(saved);
    expect(text.replace('Tauschbörse 🦭', '')).toMatch(/^[ -~\n]+$/);
    expect(parseEvidenceFile(text)).toEqual(saved);
  });
});

describe('JSON', () => {
  test('is counted by its values and keys, and not by what its strings hold', () => {
    const three = String.raw`{ "[,:\"\\": [ ] }`;
    const atLimit = jsonList((LIMITS.jsonValues - 1) / 3, three);
    expect(jsonExcess(atLimit)).toBeNull();
    expect(jsonExcess(`[${atLimit}]`)).toContain('1,000,000 JSON values');
  });

  test('from a service that is over a limit is too large', () => {
    const nested = (depth) => ({
      status: 200,
      body: Buffer.from('['.repeat(depth) + ']'.repeat(depth)),
    });
    expect(expectJson('The node', v.unknown(), nested(LIMITS.jsonNesting))).toHaveLength(1);
    expect(() => expectJson('The node', v.unknown(), nested(LIMITS.jsonNesting + 1))).toThrow(
      expect.objectContaining({ reason: 'too-large' }),
    );
  });
});
