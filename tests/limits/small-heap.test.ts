import { afterAll, describe, expect, test } from 'vitest';
import { startSmallHeap } from './small-heap';
import { WORST_CASES } from './worst-cases';

const heap = await startSmallHeap();
afterAll(() => heap.close());

describe.for(Object.entries(WORST_CASES))('under a 256 MB heap, %s', ([reader, cases]) => {
  test.for(cases)('is read or refused with the cause: %s', async ([, due, make]) => {
    expect((await heap.read(reader, make())).outcome).toMatch(due);
  });
});
