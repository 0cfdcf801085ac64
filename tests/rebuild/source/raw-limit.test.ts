import { expect, test } from 'vitest';
import { memoryStore } from '../../../src/lookup/cache/store';
import { API, RAW, TOKEN } from '../../localnet/github/github';
import { COUNTER, published, useWorkshop } from '../workshop';

const { net, github, run, host } = useWorkshop();

const limitFiles = (options = {}) =>
  net.faults.add('rate-limit', { service: 'site', containing: RAW, ...options });
const blobCalls = () =>
  github.callsTo(API).flatMap(({ path }) => /\/git\/blobs\/(\w+)/.exec(path)?.[1] ?? []);

test.for([
  ['with a token', TOKEN],
  ['without one', null],
])('while the file host limits requests, files come from the API %s', async ([, token]) => {
  limitFiles();
  const report = await run(await published(), host(COUNTER).source, { token });
  expect(report.outcome).toBe('reproduced');
  expect(github.callsTo(RAW).some(({ authorization }) => authorization)).toBe(false);
});

test("a short wait is waited out, and spends none of the API's allowance", async () => {
  const fault = limitFiles({ times: 1, retryAfter: 1 });
  expect((await run(await published(), host(COUNTER).source)).outcome).toBe('reproduced');
  expect([fault.hits.length, blobCalls()]).toEqual([1, []]);
});

test('when the API is spent too, the files that came are kept for the next try', async () => {
  const [{ source }, store] = [host(COUNTER), memoryStore()];
  limitFiles();
  await run(await published(), source);
  const [calls, files] = [github.callsTo(API).length, blobCalls().length];
  expect(files).toBeGreaterThan(3);

  github.reset();
  github.state.remaining.anonymous = calls - 1;
  net.faults.add('latency', { service: 'site', containing: '/git/blobs/', ms: 20 });
  const { failure } = await run(await published(), source, { store });
  const retryAt = new Date(github.state.reset * 1000).toISOString();
  expect(failure).toMatchObject({ cause: 'rate-limited', retryAt });

  github.reset();
  expect((await run(await published(), source, { store })).outcome).toBe('reproduced');
  expect(blobCalls()).toHaveLength(1);
});
