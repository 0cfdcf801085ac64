import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createRateLimiter } from '../../src/services/rate-limiter';

const NODE = { service: 'The Sui node', url: 'https://graphql.mainnet.sui.io/graphql' };
const REGISTRY = { service: 'The Move Registry', url: 'https://mainnet.mvr.mystenlabs.com/v1' };

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function sendMany(limiter, request, count) {
  const sent = vi.fn(async () => 'answer');
  const results = Promise.allSettled(
    Array.from({ length: count }, () => limiter.run(request, sent)),
  );
  return { sent, results };
}

test("Sui's public hosts get 100 requests in 30 seconds, and other hosts do not wait for them", async () => {
  const limiter = createRateLimiter(15_000);
  const [node, registry] = [sendMany(limiter, NODE, 130), sendMany(limiter, REGISTRY, 130)];
  await vi.advanceTimersByTimeAsync(29_000);
  expect([node.sent.mock.calls.length, registry.sent.mock.calls.length]).toEqual([100, 130]);
  await vi.advanceTimersByTimeAsync(2000);
  expect(node.sent).toHaveBeenCalledTimes(130);
});

test('nothing is sent to a host until its Retry-After has passed', async () => {
  const limiter = createRateLimiter(15_000);
  limiter.pause(REGISTRY.url, 5000);
  const { sent } = sendMany(limiter, REGISTRY, 3);
  await vi.advanceTimersByTimeAsync(4999);
  expect(sent).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(2);
  expect(sent).toHaveBeenCalledTimes(3);
});

test('when the time is up, requests that wait for their turn end as rate-limited', async () => {
  const deadline = new AbortController();
  const { results } = sendMany(createRateLimiter(15_000, deadline.signal), NODE, 101);
  await vi.advanceTimersByTimeAsync(25_000);
  deadline.abort();
  expect((await results).slice(99)).toMatchObject([
    { value: 'answer' },
    { reason: { reason: 'rate-limited' } },
  ]);
});
