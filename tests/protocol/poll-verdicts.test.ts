import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { pollAnswers } from '../../src/protocol/poll-verdicts';

const PENDING = { state: 'pending', packageId: '0xa' };
const UNKNOWN = { state: 'unknown', reason: 'network' };
const done = (verdict, refreshing = false) => ({
  state: 'package',
  summary: { verdict },
  refreshing,
});

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

async function follow(targets, reply, signal = new AbortController().signal) {
  const [told, asked] = [[], []];
  const ask = async (batch, wait) => {
    asked.push(batch);
    return batch.map((target) => reply(target, wait));
  };
  const onAnswers = (answers) => told.push({ ...told.at(-1), ...Object.fromEntries(answers) });
  pollAnswers({ ask, onAnswers, patienceMs: 1000 }, signal).follow(targets);
  await vi.advanceTimersByTimeAsync(1200);
  return { told, asked };
}

test('what is known shows at once, and only the rest is asked about again', async () => {
  const { told, asked } = await follow(['a', 'b'], (target, wait) =>
    target === 'a' || wait ? done('verified') : PENDING,
  );
  expect(told[0]).toEqual({ a: done('verified'), b: PENDING });
  expect(told.at(-1)).toEqual({ a: done('verified'), b: done('verified') });
  expect(asked).toEqual([['a', 'b'], ['b']]);
});

test('a package that stays pending ends as not checked, and an old verdict stands', async () => {
  const { told } = await follow(['a', 'b'], (id) => (id === 'a' ? PENDING : done('failed', true)));
  expect(told.at(-1)).toEqual({ a: UNKNOWN, b: { ...done('failed'), stale: true } });
});

test('a worker that cannot be reached leaves no package waiting', async () => {
  const { told } = await follow(['a'], () => {
    throw new Error('The worker is gone.');
  });
  expect(told.at(-1)).toEqual({ a: UNKNOWN });
});

test('a slow package does not hide the cached verdicts of a long list', async () => {
  const targets = Array.from({ length: 1000 }, (_, index) => `t${index}`);
  const { told } = await follow(targets, (id) => (id === 't999' ? done('failed') : PENDING));
  expect(told[1].t999).toEqual(done('failed'));
});

test('a screen that has closed is told nothing', async () => {
  const { told } = await follow(['a'], () => done('verified'), AbortSignal.abort());
  expect(told).toEqual([]);
});
