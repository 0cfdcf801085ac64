import * as fc from 'fast-check';
import { bytes, uleb } from './inputs';

const LENGTHS = [0, 1, 127, 128, 65_535, 33e6, 2 ** 32 - 1].map(uleb);
const WORDS = [
  ...['[', ']', '{', '}', '"', "'''", '\\', '.', ',', '=', '\n', '::', '<', '>', '\u202e', '\0'],
  ...[
    '__proto__',
    'constructor',
    '1e999',
    'nan',
    '9'.repeat(30),
    '1979-05-27',
    '[[a]]',
    'a = {}\n',
  ],
];

// Not `fc.nat`, which leans to small numbers and so to the first bytes.
const place = fc.noBias(fc.nat());

/** One of the seeds with bytes overwritten, put in, taken out or repeated. */
export function damagedBytes(seeds) {
  const insert = fc.oneof(
    fc.uint8Array({ maxLength: 3 }),
    fc.constantFrom(...LENGTHS),
    fc.constantFrom(...WORDS).map((word) => Buffer.from(word)),
  );
  const edit = fc.tuple(place, fc.nat(5), insert, fc.nat(40));
  const edits = fc.array(edit, { minLength: 1, maxLength: 3 });
  return fc.tuple(place, edits).map(([seed, list]) =>
    list.reduce(
      (input, [where, kind, added, span]) => {
        const at = where % (input.length + 1);
        const [head, tail] = [input.subarray(0, at), input.subarray(at)];
        if (kind === 0) return bytes(head, added, tail);
        if (kind === 1) return bytes(head, tail.subarray(span));
        if (kind === 2) return bytes(head, ...Array(span).fill(tail.subarray(0, span)), tail);
        return bytes(head, added, tail.subarray(added.length));
      },
      seeds[seed % seeds.length],
    ),
  );
}

/** One of the seeds with values replaced, by any JSON or by another of its own parts. */
export function damagedValues(seeds) {
  const junk = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom(...WORDS, [], {}, -1, undefined),
  );
  const edits = fc.array(fc.tuple(place, fc.option(place, { freq: 2 }), junk), {
    minLength: 1,
    maxLength: 3,
  });
  return fc.tuple(place, edits).map(([seed, list]) => {
    const root = structuredClone(seeds[seed % seeds.length]);
    const slots = slotsOf(root);
    for (const [to, from, value] of list) {
      const [[parent, key], [other, otherKey]] = [to, from ?? 0].map(
        (at) => slots[at % slots.length],
      );
      parent[key] = structuredClone(from === null ? value : other[otherKey]);
    }
    return root;
  });
}

/** Of a list of bytes only the first counts, or little else would be picked. */
function slotsOf(value) {
  if (typeof value !== 'object' || value === null) return [];
  const keys = typeof value[0] === 'number' ? ['0'] : Object.keys(value);
  return keys.flatMap((key) => [[value, key], ...slotsOf(value[key])]);
}
