import { describe, expect, test } from 'vitest';
import { parseBeacon } from '../../src/metadata/capsule/beacon';
import { openCapsule } from '../../src/metadata/capsule/open';
import { opensAt, parseRoundOrTime } from '../../src/metadata/capsule/rounds';
import { decodeBytes } from '../../src/metadata/decode';
import { SIGNATURES } from '../localnet/drand';
import { capsuleOf, lock, lockedPieces } from './capsules';
import { container, fromHex, utf8 } from './samples';

const MESSAGE = 'The lanterns are under the third pier from the north. Bring a boat. ⛵';

async function opened(bytes, round = 2000, signature = SIGNATURES[round]) {
  const { capsule } = (await decodeBytes(bytes)).decoded;
  return new TextDecoder().decode(await openCapsule(capsule, round, fromHex(signature)));
}

test.for([1, 28, 29, 60, 61])('a message of %i bytes comes back whole', async (size) => {
  expect(await opened(lock(MESSAGE.slice(0, size)))).toBe(MESSAGE.slice(0, size));
});

test('a capsule is found inside a container, and other containers are none', async () => {
  const outer = container(['note', [...lock('hi')], 'vector<u8>'], [0, 7, 'u8']);
  const { decoded } = await decodeBytes(outer);
  expect(decoded.capsule).toBeUndefined();
  expect(decoded.chunks[0].value.items[0].capsule.pieces).toHaveLength(1);
});

test.for([
  ["another round's", SIGNATURES[7788475]],
  ['zero', `c0${'00'.repeat(47)}`],
  ['no point', 'ff'.repeat(48)],
])("a signature that is %s is refused as not quicknet's", async ([, signature]) => {
  await expect(opened(lock('hi'), 2000, signature)).rejects.toThrow(
    "not quicknet's signature for round 2000",
  );
});

test('a true signature of the wrong round opens nothing', async () => {
  await expect(opened(lock('hi'), 7788475)).rejects.toThrow('locked to another round');
});

describe('damage gives an error, never garbage', () => {
  const pieces = lockedPieces(utf8(MESSAGE));

  test.for([0, 1, 5, 9, 10, 41, 51, 82, 92, 93, 187])('at byte %i of a piece', async (at) => {
    const changed = pieces[1].with(at, pieces[1][at] ^ 0x20);
    await expect(opened(capsuleOf(pieces.with(1, changed)))).rejects.toThrow('damaged: piece 2');
  });

  test.for([
    ['the last piece is lost', pieces.slice(0, -1), 'has 2 pieces where 3 are due'],
    ['a piece is repeated', [...pieces, pieces[2]], 'has 4 pieces where 3 are due'],
    ['the first piece is lost', pieces.slice(1), 'has 2 pieces where'],
  ])('%s', async ([, some, words]) => {
    await expect(opened(capsuleOf(some))).rejects.toThrow(words);
  });
});

test.for([
  ['2000', 2000],
  ['2023-08-23T16:49:27Z', 2000],
  ['2023-08-23 16:49:29', 2000],
  ['2023-08-23T18:49:27+02:00', 2000],
  ['1692809367', 2000],
  ['1692809369999', 2000],
])('%s is round %i', ([text, round]) => {
  expect(parseRoundOrTime(text)).toBe(round);
});

test("round 1 is signed at quicknet's genesis", () => {
  expect([opensAt(1), opensAt(2000)]).toEqual([1_692_803_367_000, 1_692_809_364_000]);
});

test.for(['0', '-5', '1.5', '2023-01-01', '2027-02-30', '01/02/2027', '2027-01-01T25:00', ''])(
  '%j is no round or time',
  (text) => expect(() => parseRoundOrTime(text)).toThrow(/round|time/),
);

test("a signature is read bare, or from drand's reply", () => {
  const signature = fromHex(SIGNATURES[2000]);
  expect(parseBeacon(` 0x${SIGNATURES[2000]}\n`)).toEqual({ round: null, signature });
  const reply = JSON.stringify({ round: 2000, randomness: '00', signature: SIGNATURES[2000] });
  expect(parseBeacon(reply)).toEqual({ round: 2000, signature });
  expect(() => parseBeacon(SIGNATURES[2000].slice(2))).toThrow('96 hex digits');
});
