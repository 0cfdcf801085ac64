import { beforeEach, expect, test } from 'vitest';
import { memoryStore } from '../../../src/lookup/cache/store';
import { createBlockLists, LIST_LIFETIME_MS } from '../../../src/lookup/cautions/block-lists';
import { checkSources } from '../../../src/lookup/cautions/check-sources';
import { findListed } from '../../../src/lookup/cautions/find-listed';
import { createHttp } from '../../../src/services/http';
import { KNOWN_PACKAGES } from '../../../src/sui/known-packages';
import { serveBlockLists } from '../../localnet/block-lists';
import { html } from '../../localnet/http/exchange';
import { useLocalnet } from '../facts/fresh-lookup';

const { net } = await useLocalnet();
const served = serveBlockLists(net);
const direct = createHttp({ retries: 0 });
const http = (request) =>
  direct({ ...request, url: request.url.replace('https://', `http://127.0.0.1:${net.port}/`) });
const [A, B, C, D] = ['0a', 'bb', 'cc', 'dd'].map((byte) => `0x${byte.repeat(32)}`);
const hitsOf = async (lists, subjects, origin?) =>
  (await findListed(lists, { packages: [], coins: [], ...subjects }, origin)).listed;
const listsOf = async (lists, packageId, originalId?) =>
  (await hitsOf(lists, { packages: [{ packageId, originalId }] })).map(({ list }) => list);

async function downloaded(store = memoryStore()) {
  const lists = createBlockLists(http, store);
  await lists.refresh(0);
  return lists;
}

beforeEach(() => {
  served.replies.clear();
  served.asked.length = 0;
});

test('untidy entries are read or passed over, and a list can take one of its own back', async () => {
  const untidy = [
    ` ${A.replace('0x0', '0x')}, `,
    B.toUpperCase(),
    'scam.example',
    null,
    7,
    {},
    '',
    C,
    '0x2',
  ];
  served.list('mysten/package', untidy, [`\`${C}\``]);
  served.list('guardians/package', [B], [A]);
  const lists = await downloaded();
  const system = `0x${'2'.padStart(64, '0')}`;
  expect(await Promise.all([A, B, C, D, system].map((id) => listsOf(lists, id)))).toEqual([
    ...[['Mysten Labs'], ['Mysten Labs', 'Suiet Guardians'], [], [], []],
  ]);
  expect(await listsOf(lists, D, A)).toEqual(['Mysten Labs']);
});

test('a match is exact, and costs no request', async () => {
  served.list('mysten/coin', [`${B}::gift::GIFT`, C]);
  served.list('mysten/domain', [
    'Scam.example,',
    'https://host.example/one-page',
    'bücher.example',
  ]);
  const lists = await downloaded();
  served.asked.length = 0;
  const types = [
    `${B}::gift::GIFT`,
    `${B}::gift::GIFTS`,
    `${B}::gift::GIF`,
    `${B}::gift::Gift`,
    `${C}::a::B`,
  ];
  const coins = await Promise.all(types.map((type) => hitsOf(lists, { coins: [{ type }] })));
  expect(coins.map((hits) => hits.length)).toEqual([1, 0, 0, 0, 0]);
  const hosts = [
    'scam.example:8443',
    'xn--bcher-kva.example',
    'no-scam.example',
    'cam.example',
    'host.example',
  ];
  const sites = await Promise.all(hosts.map((host) => hitsOf(lists, {}, `https://${host}`)));
  expect(sites.map((hits) => hits.length)).toEqual([1, 1, 0, 0, 0]);
  expect(served.asked).toEqual([]);
});

test.each([
  ['an error', { status: 500 }],
  ['a page', html('<h1>Sign in</h1>')],
  ['other JSON', { json: { entries: [B] } }],
  ['an empty list', { json: { blocklist: ['junk'], allowlist: [] } }],
])('after %s the last good copy stands, with its own age, across a restart', async (_, reply) => {
  const store = memoryStore();
  served.list('mysten/package', [B]);
  const [hit] = await (await downloaded(store)).hits('package', B);
  served.replies.set('mysten/package', reply);
  const restarted = await downloaded(store);
  expect(await restarted.hits('package', B)).toEqual([hit]);
  expect(await restarted.status(['package'])).toMatchObject([
    { count: 1, fetchedAt: hit.fetchedAt, problem: expect.stringContaining('Mysten Labs') },
    { problem: null },
  ]);
});

test('a list of which there is no copy is named', async () => {
  served.replies.set('mysten/package', { status: 500 });
  const found = await findListed(await downloaded(), { packages: [{ packageId: B }], coins: [] });
  expect(found).toEqual({ listed: [], missingLists: ['Mysten Labs'] });
});

test('a fresh copy is not downloaded again, and an entry that is withdrawn goes', async () => {
  served.list('mysten/package', [B]);
  const lists = await downloaded();
  served.list('mysten/package', [C]);
  await lists.refresh(LIST_LIFETIME_MS);
  expect(served.asked).toHaveLength(6);
  await lists.refresh(0);
  expect([await listsOf(lists, B), await listsOf(lists, C)]).toEqual([[], ['Mysten Labs']]);
});

test('a list whose own host is down comes from its repository', async () => {
  served.replies.set('guardians/package', { status: 404 });
  served.list('mirror/package', [B]);
  expect(await listsOf(await downloaded(), B)).toEqual(['Suiet Guardians']);
});

test("a well-known ID that its owner's file no longer gives is reported", async () => {
  const [kept, moved, gone] = KNOWN_PACKAGES;
  net.github.repository(kept.repository).commit({
    [kept.path]: `original-id = "${kept.originalId}"`,
    [moved.path]: `original-id = "${B}"`,
  });
  const results = await checkSources(http);
  expect(
    [kept, moved, gone].map(({ title }) => results.find((it) => it.title === title).problem),
  ).toEqual([
    ...[null, expect.stringContaining('no longer gives'), expect.stringContaining('404')],
  ]);
});
