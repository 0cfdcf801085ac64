import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { roomAfter, roomBefore } from '../../../../src/content/badges/layer/find-room';

const LINE = { left: 300, right: 400, top: 0, bottom: 18 };
const WANTED = {
  pills: [
    ['full', 200],
    ['brief', 70],
  ],
  iconReach: Infinity,
  reach: 700,
};
const at = (left, right, kind = 'other') => ({ ...LINE, left, right, kind });
const EDGES = [at(-Infinity, 0), at(1000, Infinity)];

test.each([
  [300, 'full'],
  [100, 'brief'],
  [20, 'icon'],
])('in a gap of %i px a badge is %s', (gap, size) => {
  expect(roomAfter(LINE, [at(400 + gap, 1000), ...EDGES], WANTED)).toMatchObject({ size });
});

test('a badge goes past a word, and then says which ID it is about', () => {
  expect(roomAfter(LINE, [at(404, 500), ...EDGES], WANTED)).toMatchObject({
    left: 504,
    isApart: true,
  });
});

test('a badge never goes past another ID, nor close behind one', () => {
  expect(roomAfter(LINE, [at(404, 500, 'id'), ...EDGES], WANTED)).toBeNull();
  expect(roomBefore(LINE, [at(100, 278, 'id'), ...EDGES], WANTED)).toBeNull();
  expect(roomBefore(LINE, [at(100, 278), ...EDGES], WANTED)).toMatchObject({ size: 'icon' });
});

test('whatever is on a line, a badge overlaps none of it', () => {
  const obstacle = fc
    .tuple(fc.nat(1000), fc.integer({ min: 1, max: 200 }), fc.constantFrom('id', 'other', 'own'))
    .map(([left, width, kind]) => at(left, left + width, kind));
  let found = 0;
  fc.assert(
    fc.property(fc.array(obstacle), fc.constantFrom(roomAfter, roomBefore), (others, find) => {
      const room = find(LINE, [...others, ...EDGES], WANTED);
      if (!room) return;
      found++;
      for (const { left, right } of [LINE, ...others, ...EDGES])
        expect(room.right <= left || room.left >= right).toBe(true);
    }),
    { seed: 1, numRuns: 500 },
  );
  expect(found).toBeGreaterThan(100);
});
