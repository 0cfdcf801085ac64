import { ProgramMetadata } from '@gear-js/api';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeBytes } from '../../src/metadata/decode';
import { gear, joined, ping, PING_TYPES, toHex } from './samples';

const NONE = { input: null, output: null };
const PING = {
  format: 'gear',
  entryPoints: [
    { name: 'init', ...NONE },
    { name: 'handle', input: 'PingPong', output: 'PingPong' },
    ...['reply', 'others', 'signal'].map((name) => ({ name, ...NONE })),
    { name: 'state', input: null, output: 'i32' },
  ],
  types: [
    {
      id: 0,
      name: 'PingPong',
      path: 'rust_out::PingPong',
      definition: 'enum PingPong { Ping, Pong }',
    },
  ],
};
const initTakes = (id: number, types) => gear([0, 2, 0], [id, ...Array(9).fill(null)], types);

test("the ping program of gmeta's documentation has its 146 digits and its types", async () => {
  expect(toHex(ping())).toHaveLength(146);
  expect((await decodeBytes(ping())).decoded).toEqual({ ...PING, version: 2 });
});

test.for([
  [1, [0, 1, 0], [null, null, 0, 0, null, null, null, null, 1]],
  [null, [], [null, null, 0, 0, null, null, null, null, null, 1]],
])('the older layout of version %s gives the same', async ([version, preamble, slots]) => {
  const { decoded } = await decodeBytes(gear(preamble, slots, PING_TYPES));
  expect(decoded).toEqual({ ...PING, version });
});

test('structs, tuple variants and generics are spelled as in Rust', async () => {
  const fields = (...list) => list.map(([name, type]) => ({ name, type }));
  const variant = (name, index, ...list) => ({ name, index, fields: fields(...list) });
  const types = [
    { def: { Primitive: 'Str' } },
    {
      path: ['Option'],
      params: [{ name: 'T', type: 2 }],
      def: { Variant: { variants: [variant('None', 0), variant('Some', 1, [null, 2])] } },
    },
    { path: ['io', 'Node'], def: { Composite: { fields: fields(['label', 0], ['next', 1]) } } },
    {
      path: ['io', 'Action'],
      def: { Variant: { variants: [variant('Add', 0, [null, 2]), variant('Tag', 1, ['as', 0])] } },
    },
  ];
  const { decoded } = await decodeBytes(initTakes(3, types));
  expect(decoded.types.map(({ definition }) => definition)).toEqual([
    'struct Node { label: String, next: Option<Node> }',
    'enum Action { Add(Node), Tag { as: String } }',
  ]);
});

test('every entry point of any registry has the type that @gear-js/api finds', async () => {
  const PRIMITIVES = ['Bool', 'Str', 'U8', 'U16', 'U32', 'U64', 'U128', 'I8', 'I32', 'I128'];
  const RUST = { ';': '; ', Str: 'String' };
  // Each type names only earlier ones.
  const typeAt = ([kind, a, b]: number[], id: number) =>
    [
      { def: { Primitive: PRIMITIVES[a % PRIMITIVES.length] } },
      { def: { Sequence: { type: a % id } } },
      { def: { Array: { len: (b % 40) + 1, type: a % id } } },
      { def: { Tuple: [a % id, b % id] } },
      {
        path: ['io', `Item${id}x`],
        def: {
          Composite: {
            fields: [
              { name: 'one', type: a % id },
              { name: 'two', type: b % id },
            ],
          },
        },
      },
    ][id === 0 ? 0 : kind];
  const property = fc.asyncProperty(
    fc.array(fc.tuple(fc.nat(4), fc.nat(), fc.nat()), { minLength: 1, maxLength: 7 }),
    fc.array(fc.option(fc.nat()), { minLength: 10, maxLength: 10 }),
    fc.constantFrom(1, 2),
    async (shapes, picks, version) => {
      const slots = picks.slice(2 - version).map((id) => id && id % shapes.length);
      const bytes = gear([0, version, 0], slots, shapes.map(typeAt));
      const theirs = ProgramMetadata.from(toHex(bytes));
      const name = (id) =>
        id === null
          ? null
          : theirs
              .getTypeName(id)
              .replace(/;|Str|Bool|[UI]\d+/g, (part) => RUST[part] ?? part.toLowerCase());
      const { reply, signal, state, ...pairs } = theirs.types;
      const expected = {
        ...pairs,
        reply: { input: reply, output: null },
        signal: { input: null, output: signal },
        state: version === 1 ? { input: null, output: state } : state,
      };
      const { decoded } = await decodeBytes(bytes);
      expect(decoded.version).toBe(theirs.version);
      for (const { name: entry, input, output } of decoded.entryPoints) {
        expect([input, output]).toEqual([
          name(expected[entry].input),
          name(expected[entry].output),
        ]);
      }
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

const doubling = [
  { def: { Primitive: 'U8' } },
  ...Array.from({ length: 60 }, (_, id) => ({ def: { Tuple: [id, id] } })),
];

test.for([
  [ping().slice(0, -3), /registry is cut short: it has 44 of its 47 bytes/],
  [joined(ping(), [0]), /1 more follow their registry/],
  [ping().with(-3, 9), /registry cannot be read/],
  [initTakes(5, PING_TYPES), /type 5 is not in their registry/],
  [initTakes(0, [{ def: { Sequence: { type: 0 } } }]), /nested more than 128/],
  [initTakes(60, doubling), /over 300,000 values/],
])('damage %# is named, and the bytes stay hex', async ([bytes, message]) => {
  const { decoded, problem } = await decodeBytes(bytes);
  expect(decoded.format).toBe('hex');
  expect(problem).toMatch(message);
});
