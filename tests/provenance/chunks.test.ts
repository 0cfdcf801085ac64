import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { joinChunks } from '../../src/provenance/chunks';

const chunked = fc.array(fc.string(), { minLength: 2, maxLength: 30 }).chain((chunks) => {
  const entries = chunks.map((chunk, index) => [`part_${index}`, chunk]);
  return fc.tuple(fc.constant(chunks), fc.shuffledSubarray(entries, { minLength: entries.length }));
});

test('chunks join by number in whatever order they arrive', () => {
  const property = fc.property(chunked, ([chunks, entries]) => {
    const metadata = { part_note: 'not a chunk', ...Object.fromEntries(entries) };
    expect(joinChunks(metadata, 'part_')).toEqual({ text: chunks.join('') });
  });
  fc.assert(property, { seed: 3 });
});

test('a gap is named', () => {
  const property = fc.property(chunked, fc.nat(), ([chunks, entries], pick) => {
    const gone = `part_${pick % (chunks.length - 1)}`;
    const metadata = Object.fromEntries(entries.filter(([key]) => key !== gone));
    expect(joinChunks(metadata, 'part_')).toEqual({
      problem: 'malformed',
      detail: `The chunk ${gone} is missing.`,
    });
  });
  fc.assert(property, { seed: 4 });
});

test('a huge chunk number is a gap, not a long walk', () => {
  expect(joinChunks({ part_0: 'a', part_99999999999: 'b' }, 'part_').problem).toBe('malformed');
});
