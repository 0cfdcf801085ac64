import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { diagnose } from '../../../src/lookup/doctor/diagnose';
import { diagnosisLines } from '../../../src/lookup/doctor/finding';
import { parseTrust } from '../../../src/provenance/sigstore/trust';
import { createHttp } from '../../../src/services/http';
import { MAINNET } from '../../../src/sites/network';
import { TOKEN } from '../../localnet/github/github';
import { useLookups } from '../live';

const { net, release } = useLookups();
let onMainnet;

beforeAll(async () => {
  net.github.repository('MystenLabs/mvr').commit({ 'packages/package_info/Move.toml': '' });
  onMainnet = await release({ world: net.worlds.mainnet });
});

async function doctor(options = {}) {
  const http = createHttp({ retries: 0, stallMs: 1500 });
  const trust = parseTrust(net.trustedRoot, 'custom');
  const diagnosis = await diagnose({
    network: net.network,
    http: (request) => http({ ...request, url: request.url.replace('https://', net.github.base) }),
    trust: { current: async () => trust, refresh: null },
    updateRoot: async () => {},
    token: null,
    blockLists: false,
    ...options,
  });
  const idsThat = (wanted) =>
    diagnosis.findings.filter(({ outcome }) => outcome === wanted).map(({ id }) => id);
  const text = diagnosisLines(diagnosis, 'test').join('\n');
  return { ...diagnosis, text, failed: idsThat('fails'), notes: idsThat('note'), idsThat };
}

const mainnet = () => ({ network: { ...MAINNET, ...net.urlsOf('mainnet') }, known: [] });

test('on a healthy network all holds, but that its made-up clock is behind', async () => {
  const { failed, notes, idsThat, text } = await doctor(mainnet());
  expect([failed, notes, idsThat('skipped')], text).toEqual([[], ['freshness'], ['block-lists']]);
  expect(text).toMatch(/sitemap: 3 names[^]*1 found[^]*verdicts: They are verified/);
});

test('it sends every GraphQL operation in the source, and asks every route of the registry', async () => {
  await doctor(mainnet());
  const source = join(import.meta.dirname, '../../../src');
  const operations = globSync('{services,lookup}/**/*.ts', { cwd: source })
    .map((file) => readFileSync(join(source, file), 'utf8'))
    .flatMap((text) => [...text.matchAll(/name: '(\w+)',\s+parameters:/g)].map(([, name]) => name));
  expect(operations.length).toBeGreaterThan(30);
  const sent = new Set(net.requests().map(({ operation }) => operation));
  // `CoinRecord` is one of the six searches of `CoinRecords`, sent alone after that has failed.
  expect(operations.filter((name) => !sent.has(name))).toEqual(['CoinRecord']);
  const routes = net
    .requests()
    .flatMap(({ url }) => /\/v1\/([\w-]+\/?)/.exec(url.pathname)?.[1] ?? []);
  expect(new Set(routes)).toEqual(
    new Set(['names', 'names/', 'sitemap', 'resolution/', 'reverse-resolution/']),
  );
});

const OUTAGES = [
  'rate-limit',
  'server-error',
  'html',
  'silence',
  'stall',
  'cut',
  'oversize',
  'offline',
];

test.for([
  ...[...OUTAGES, 'graphql-errors', 'wrong-chain'].map((kind) => [kind, 'graphql', 'node']),
  ...OUTAGES.map((kind) => [kind, 'mvr', 'registry']),
])('%s of %s is one failure, with nothing private in it', async ([kind, service, id]) => {
  net.faults.add(kind, { service });
  const { failed, text } = await doctor();
  expect(failed[0], text).toBe(id);
  expect(failed.length, text).toBe(1);
  for (const secret of ['127.0.0.1', `${net.port}`, net.network.chainId])
    expect(text).not.toContain(secret);
});

test.for([
  ['defaultNameRecord', ['accounts']],
  ['coinMetadata', ['coins']],
  ['simulateTransaction', ['preview']],
  ['typeOrigins', ['objects']],
  ['balanceChangesJson', ['transactions', 'preview']],
])(
  'a node that fails on %s is found out, even where the product would go on',
  async ([field, ids]) => {
    net.faults.add('partial', { fields: [field] });
    const { failed, text } = await doctor(mainnet());
    expect(failed, text).toEqual(ids);
    expect(text).toContain(field);
  },
);

test('a limit that is too low is named', async () => {
  const edit = (reply) => void (reply.data.serviceConfig.maxMultiGetSize = 20);
  net.faults.add('edit', { operation: 'Limits', edit });
  expect((await doctor()).text).toMatch(/FAILED .*maxMultiGetSize is 20, under 50/);
});

test('pruned transactions and objects, and a new kind of cursor, are notes', async () => {
  net.faults.add('pruned-history');
  expect(await doctor(mainnet())).toMatchObject({
    failed: [],
    notes: ['freshness', 'old-objects'],
  });
  net.faults.clear();
  net.faults.add('pruned-transaction', { digest: onMainnet.transaction, hollow: true });
  const edit = (reply) => void (reply.next_cursor = 'opaque');
  net.faults.add('edit', { containing: 'limit=50', edit });
  const { failed, notes } = await doctor(mainnet());
  expect([failed, notes]).toEqual([[], ['freshness', 'registry', 'old-transactions']]);
});

test('short pages and slow replies are no fault', async () => {
  net.faults.add('short-pages', { size: 2 });
  net.faults.add('latency', { ms: 20 });
  const { failed, text } = await doctor(mainnet());
  expect(failed, text).toEqual([]);
});

test('a service that lags behind the other, or a missing well-known package, fails', async () => {
  const world = net.worlds.testnet;
  const network = { ...net.network, ...net.urlsOf('testnet'), chainId: null };
  const first = await release({ world });
  const checkpoint = world.chain.checkpoint;
  await world.upgrade(first);
  for (const [service, words] of [
    ['mvr', 'The registry lacks the newest version of [name]'],
    ['graphql', 'It lacks [ID]'],
  ]) {
    const fault = net.faults.add('lag', { service, network: 'testnet', checkpoint });
    expect((await doctor({ network })).text).toContain(words);
    fault.clear();
  }
  expect((await doctor({ ...mainnet(), known: undefined })).failed).toEqual(['packages']);
});

test("a failed update of Sigstore's root fails, and GitHub's limit is a note", async () => {
  net.github.state.remaining.anonymous = 0;
  const updateRoot = () => Promise.reject(new Error('Its timestamp has expired.'));
  const { failed, notes } = await doctor({ updateRoot });
  expect([failed, notes]).toEqual([['sigstore'], expect.arrayContaining(['github'])]);
});

test("a key in the node's URL and the GitHub token stay out, even where a service repeats them", async () => {
  const graphqlUrl = `${net.graphqlUrl}?key=s3cret-api-key`;
  const message = `s3cret-api-key from 203.0.113.9 and 2001:db8:0:1::7 is not ${TOKEN}`;
  net.faults.add('edit', { service: 'graphql', edit: () => ({ errors: [{ message }] }) });
  const { text } = await doctor({ network: { ...net.network, graphqlUrl }, token: TOKEN });
  expect(text).toContain('[private] from [address] and [address] is not [private]');
});
