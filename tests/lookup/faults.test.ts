import { describe, expect, test } from 'vitest';
import { Fault } from '../../src/base/errors';
import { memoryStore } from '../../src/lookup/cache/store';
import { testConnection } from '../../src/lookup/test-connection';
import { pinnedTrust } from '../../src/provenance/sigstore/pinned-root';
import { parseTrust } from '../../src/provenance/sigstore/trust';
import { createHttp } from '../../src/services/http';
import { settled, useLookups, verdictOf } from './live';

const { net, start, release } = useLookups();

const FAULTS = [
  ['rate-limit', {}, 'rate-limited'],
  ['rate-limit', { retryAfter: 120 }, 'rate-limited'],
  ['server-error', { status: 502 }, 'network'],
  ['server-error', { status: 404 }, 'network'],
  ['html', {}, 'network'],
  ['cut', {}, 'network'],
  ['offline', {}, 'network'],
  ['edit', { edit: () => ({}) }, 'network'],
  ['oversize', { declared: true }, 'too-large'],
];

describe.for(['graphql', 'mvr'])('a fault of %s', (service) => {
  test.for(FAULTS)(
    '%s %j leaves every package unavailable, and is not remembered',
    async ([kind, options, reason]) => {
      const samples = [net.samples.verified, net.samples.failed, net.samples.unregistered];
      const store = memoryStore();
      const verdicts = (lookup) => Promise.all(samples.map(({ id }) => verdictOf(lookup, id)));
      const fault = net.faults.add(kind, { service, ...options });
      expect(await verdicts(start({ store }))).toEqual(samples.map(() => `unavailable ${reason}`));
      fault.clear();
      expect(await verdicts(start({ store }))).toEqual([
        'verified',
        'failed bytecode',
        'unregistered',
      ]);
    },
  );

  test.for(['rate-limit', 'server-error', 'html', 'cut'])(
    '%s that passes is retried',
    async (kind) => {
      net.faults.add(kind, { service, times: 2 });
      expect(await verdictOf(start(), net.samples.verified.id)).toBe('verified');
    },
  );

  test.for(['silence', 'stall'])('%s ends in an answer', async (kind) => {
    net.faults.add(kind, { service });
    const lookup = start({ httpOptions: { stallMs: 100, retries: 1 } });
    expect((await lookup.check(net.samples.verified.id)).report).toMatchObject({
      reason: 'network',
      detail: expect.stringMatching(/did not answer in time/),
    });
  });
});

describe('the node', () => {
  test.for([
    ['graphql-errors', {}, 'network'],
    ['partial', { fields: ['objectBcs'] }, 'network'],
    ['partial', { fields: ['asMovePackage'] }, 'network'],
    ['partial', { fields: ['packageVersions'] }, 'network'],
    ['partial', { fields: ['transactionBcs'] }, 'transaction-missing'],
    ['oversize', { declared: false }, 'too-large'],
    ['wrong-chain', {}, 'inconsistent-data'],
    ['edit', { edit: ({ data }) => void (data.p0.nodes = []) }, 'inconsistent-data'],
  ])('with %s %j gives no verdict', async ([kind, options, reason]) => {
    net.faults.add(kind, { service: 'graphql', ...options });
    expect(await verdictOf(start(), net.samples.verified.id)).toBe(`unavailable ${reason}`);
  });

  test.for([false, true])(
    'with the transaction pruned (hollow: %s) gives no verdict',
    async (hollow) => {
      const { id, transaction } = net.samples.verified;
      net.faults.add('pruned-transaction', { digest: transaction, hollow });
      expect(await verdictOf(start(), id)).toBe('unavailable transaction-missing');
    },
  );

  test('that cannot be reached leaves an address unknown, not "no package"', async () => {
    net.faults.add('offline');
    expect(await settled(start(), [net.samples.verified.id])).toEqual([
      { state: 'unknown', reason: 'network' },
    ]);
  });

  test('of the wrong chain is named by the connection test', async () => {
    const network = { ...net.network, graphqlUrl: net.urlsOf('testnet').graphqlUrl };
    expect(await testConnection(createHttp(), network)).toMatchObject({
      graphql: { ok: false, detail: expect.stringMatching(/serves chain 4c78adac, not local/) },
      mvr: { ok: true },
    });
  });
});

describe('a lagging indexer', () => {
  async function upgradedBehind(service, options = {}) {
    const first = await release({ defaultName: true });
    net.faults.add('lag', { service, ...options });
    const second = await net.world.upgrade(first);
    await net.world.attest(second, first.name);
    return [first, second];
  }

  test("does not make a newer version's provenance foreign", async () => {
    const [first, second] = await upgradedBehind('graphql');
    expect(await verdictOf(start(), first.id)).toBe('unavailable transaction-missing');
    expect(await verdictOf(start(), second.id, { name: first.name })).toBe(
      'unavailable inconsistent-data',
    );
  });

  test('that finds the upgrade by digest before it lists the version does not either', async () => {
    const [first] = await upgradedBehind('graphql', { operation: /^(Packages|Lineage)$/ });
    expect(await verdictOf(start(), first.id)).toBe('unavailable inconsistent-data');
  });

  test('that catches up during the lookup gives the right verdict', async () => {
    const [first] = await upgradedBehind('graphql', { times: 1 });
    expect(await verdictOf(start(), first.id)).toBe('verified');
  });

  test('of the registry does not make a new version unregistered', async () => {
    const [, second] = await upgradedBehind('mvr');
    expect(await verdictOf(start(), second.id)).toBe('unavailable inconsistent-data');
  });
});

describe('a rate limit', () => {
  test('with a short Retry-After is waited out', async () => {
    const fault = net.faults.add('rate-limit', { service: 'graphql', retryAfter: 1, times: 1 });
    expect(await verdictOf(start(), net.samples.verified.id)).toBe('verified');
    const [refused, retried] = net.requests().filter(({ service }) => service === 'graphql');
    expect(refused).toBe(fault.hits[0]);
    expect(retried.status).toBe(200);
  });

  test('with a long Retry-After stops all requests to that host', async () => {
    const lookup = start();
    net.faults.add('rate-limit', { retryAfter: new Date(Date.now() + 300_000).toUTCString() });
    await lookup.check(net.samples.verified.id);
    const sent = net.requests().length;
    expect(await verdictOf(lookup, net.samples.failed.id)).toBe('unavailable rate-limited');
    expect(net.requests()).toHaveLength(sent);
  });
});

describe('a signer that the stored root does not know', () => {
  const under = (refresh) => start({ trust: { current: async () => pinnedTrust(), refresh } });

  test('is judged under the refreshed root', async () => {
    const { id } = net.samples.verified;
    expect(
      await verdictOf(
        under(async () => parseTrust(net.trustedRoot, 'public')),
        id,
      ),
    ).toBe('verified');
    expect(
      await verdictOf(
        under(async () => pinnedTrust()),
        id,
      ),
    ).toBe('failed signature');
  });

  test('is not accused while the root cannot be refreshed', async () => {
    const lookup = under(() => Promise.reject(new Fault('stale-root', 'No answer.')));
    const { report } = await lookup.check(net.samples.verified.id);
    expect(report).toMatchObject({ verdict: 'unavailable', reason: 'stale-root' });
    expect(report.checks.map(({ outcome }) => outcome)).not.toContain('failed');
  });
});
