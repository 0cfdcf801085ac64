import { expect, test } from 'vitest';
import { counterSource } from '../build/sources';
import { useLocalnet } from '../suite';
import { graphql, post } from './client';

const net = useLocalnet();
const ask = (query: string) => graphql(net.graphqlUrl, query);
const ping = () => post(net.graphqlUrl, { query: 'query Ping { chainIdentifier }' });
const record = (name = '@kelpforge/vault') => fetch(`${net.mvrUrl}/v1/names/${name}`);
const statusOf = async (pending: Promise<Response>) => (await pending).status;

test('a fault meets only its service and operation, as many times as asked', async () => {
  net.faults.add('server-error', { service: 'graphql', operation: 'Ping', times: 2, status: 502 });
  expect(await statusOf(record())).toBe(200);
  expect(await statusOf(post(net.graphqlUrl, { query: 'query Other { __typename }' }))).toBe(200);
  for (const status of [502, 502, 200]) expect(await statusOf(ping())).toBe(status);
  expect(net.requests().map(({ operation }) => operation)).toEqual([
    'names/*',
    'Other',
    'Ping',
    'Ping',
    'Ping',
  ]);
});

test('a rate limit comes with or without Retry-After', async () => {
  for (const retryAfter of [3, undefined]) {
    net.faults.add('rate-limit', { retryAfter, times: 1 });
    const { status, headers } = await record();
    expect([status, headers.get('retry-after')]).toEqual([429, retryAfter ? '3' : null]);
  }
});

test('HTML, errors and partial data all come in a 200', async () => {
  const replies = [];
  for (const kind of ['html', 'graphql-errors', 'partial']) {
    net.faults.add(kind, { times: 1 });
    const response = await post(net.graphqlUrl, {
      query: '{ object(address: "0x2") { version objectBcs } }',
    });
    expect(response.status).toBe(200);
    replies.push(await response.text());
  }
  expect(replies[0]).toMatch(/^<!doctype html>/);
  expect(JSON.parse(replies[1])).toMatchObject({ data: null, errors: [{}] });
  expect(JSON.parse(replies[2])).toMatchObject({
    data: { object: { version: 1, objectBcs: null } },
    errors: [{ path: ['object', 'objectBcs'] }],
  });
});

test('a cut or stalled reply starts well and never ends well', async () => {
  for (const kind of ['cut', 'stall']) {
    const fault = net.faults.add(kind);
    const response = await record();
    expect(response.status).toBe(200);
    fault.clear();
    await expect(response.text()).rejects.toThrow();
  }
});

test('an oversize reply is valid JSON over 8 MB, whether or not it says its length', async () => {
  for (const declared of [true, false]) {
    net.faults.add('oversize', { declared, times: 1 });
    const response = await record();
    const text = await response.text();
    expect(response.headers.has('content-length')).toBe(declared);
    expect(text.length).toBeGreaterThan(8 * 1024 * 1024);
    expect(JSON.parse(text).name).toBe('@kelpforge/vault');
  }
});

test('offline drops connections until it is cleared', async () => {
  const offline = net.faults.add('offline');
  await expect(ping()).rejects.toThrow();
  offline.clear();
  expect(await statusOf(ping())).toBe(200);
});

test('a held reply waits for its release while others pass', async () => {
  const hold = net.faults.add('hold', { service: 'mvr' });
  const pending = record();
  const held = await hold.met;
  await ping();
  expect(held.status).toBeUndefined();
  hold.clear();
  expect(await statusOf(pending)).toBe(200);
});

test('a lagging service does not know what happened since, while the other does', async () => {
  const lag = net.faults.add('lag', { service: 'mvr' });
  const { checkpoint } = net.world.chain;
  const release = await net.world.publish(counterSource());
  net.world.register(release, '@late/comer');
  const onNode = async () =>
    (await ask(`{ object(address: "${release.id}") { version } }`)).data.object;
  expect([await statusOf(record('@late/comer')), await onNode()]).toEqual([404, { version: 1 }]);
  lag.clear();
  net.faults.add('lag', { service: 'graphql', checkpoint });
  expect([await statusOf(record('@late/comer')), await onNode()]).toEqual([200, null]);
});

test('a pruned transaction is absent or hollow, and its package still names it', async () => {
  const { id, transaction: digest } = net.samples.verified;
  for (const hollow of [false, true]) {
    net.faults.add('pruned-transaction', { digest, hollow, times: 1 });
    const { data } = await ask(`{
      transaction(digest: "${digest}") { transactionBcs }
      object(address: "${id}") { previousTransaction { digest transactionBcs } }
    }`);
    expect(data.transaction).toEqual(hollow ? { transactionBcs: null } : null);
    expect(data.object.previousTransaction).toEqual({ digest, transactionBcs: null });
  }
});

test('pruned history leaves only the latest version of an object', async () => {
  const infoId = net.world.packageInfoOf('@tidewater-labs/amm');
  const versions = async () =>
    (await ask(`{ objectVersions(address: "${infoId}") { nodes { version } } }`)).data
      .objectVersions.nodes;
  const all = await versions();
  net.faults.add('pruned-history');
  expect(all.length).toBeGreaterThan(2);
  expect(await versions()).toEqual(all.slice(-1));
});

test('the public networks have their real chain IDs, and a wrong chain has another', async () => {
  expect([net.worlds.mainnet.chain.id, net.worlds.testnet.chain.id]).toEqual([
    '35834a8a',
    '4c78adac',
  ]);
  const honest = await ask('{ chainIdentifier }');
  net.faults.add('wrong-chain');
  expect(await ask('{ chainIdentifier }')).not.toEqual(honest);
});

test('an edited reply changes that reply and not the world', async () => {
  net.faults.add('edit', { times: 1, edit: (json) => void (json.package_info.metadata = null) });
  expect((await (await record()).json()).package_info.metadata).toBeNull();
  expect((await (await record()).json()).package_info.metadata).toHaveProperty('prov_tx');
});
