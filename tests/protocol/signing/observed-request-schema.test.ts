import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { MAX_TRANSACTION_CHARS } from '../../../src/protocol/signing/observed-request';
import { readObservedRequest } from '../../../src/protocol/signing/observed-request-schema';

const good = { id: 1, chain: 'sui:mainnet', content: { text: '{}' } };

test('fields that a page adds to an event are dropped', () => {
  const padded = { ...good, url: 'x', content: { ...good.content, verdict: 'verified' } };
  expect(readObservedRequest(JSON.stringify(padded))).toEqual(good);
});

test.each([
  { id: 1.5 },
  { chain: 'x'.repeat(65) },
  { content: { gap: 'verified' } },
  { content: { text: 'A'.repeat(MAX_TRANSACTION_CHARS + 1) } },
])('an event that is out of bounds is ignored (%#)', (change) => {
  expect(readObservedRequest(JSON.stringify({ ...good, ...change }))).toBeNull();
});

test('anything else is ignored without an error', () => {
  fc.assert(
    fc.property(fc.oneof(fc.anything(), fc.json(), fc.string()), (detail) => {
      expect(readObservedRequest(detail)).toBeNull();
    }),
    { seed: 5, numRuns: 300 },
  );
});
