import { describe, expect, test } from 'vitest';
import { describeShared, sharedJson } from '../../support/shared';
import { counterSource } from '../build/sources';
import { useLocalnet } from '../suite';
import { post, statusAndBody } from './client';

const net = useLocalnet();
const get = (path: string, base = net.mvrUrl) => statusAndBody(fetch(`${base}/v1/${path}`));
const bulk = (route: string, json) => statusAndBody(post(`${net.mvrUrl}/v1/${route}/bulk`, json));
const namesOf = ([, { data }]) => data.map(({ name }) => name);

describe('refusals', () => {
  test.each([
    ['names/@no/such', 404, 'Package @no/such not found'],
    ['names/@kelpforge/unreleased', 404, 'Package @kelpforge/unreleased not found'],
    ['names/@kelpforge/vault/0', 404, 'Package @kelpforge/vault/0 not found'],
    ['names/@kelpforge/vault/2', 404, 'Package @kelpforge/vault/2 not found'],
    ['resolution/@no/such', 400, 'Name not found: @no/such'],
    [
      `reverse-resolution/0x${'9'.repeat(64)}`,
      400,
      `Name not found for package: 0x${'9'.repeat(64)}`,
    ],
    ['names?limit=51', 400, 'Limit must be less than or equal to 50'],
    ['names?search=a:b', 400, 'Invalid search query: a:b'],
    ['names?cursor=a+b', 400, 'a b'],
  ])('%s gives %i', async (path, status, message) => {
    expect(await get(path)).toEqual([status, { message }]);
  });

  test.each(['@Kelp/vault', '@kelp/vault/v1', '@-kelp/vault', 'kelp/vault', '@a.b/c', 'a@b@c/d'])(
    'the malformed name %s fails a whole bulk request',
    async (name) => {
      const message = `Move Registry: The request name ${name} is malformed.`;
      expect(await bulk('resolution', { names: ['@kelpforge/vault', name] })).toEqual([
        400,
        { message },
      ]);
    },
  );

  test('a bulk request takes 50 and refuses 51', async () => {
    const ask = (count: number) =>
      bulk('reverse-resolution', { package_ids: Array(count).fill('0x9') });
    expect(await ask(50)).toEqual([200, { resolution: {} }]);
    expect(await ask(51)).toEqual([400, { message: 'Batch size limit exceeded: 51 > 50' }]);
  });

  test('what the web framework rejects is not JSON', async () => {
    const untyped = fetch(`${net.mvrUrl}/v1/resolution/bulk`, { method: 'POST', body: '{}' });
    expect(await statusAndBody(untyped)).toEqual([415, expect.any(String)]);
    expect(await bulk('resolution', { name: [] })).toEqual([422, expect.any(String)]);
    expect(await get('reverse-resolution/xyz')).toEqual([400, expect.any(String)]);
  });
});

describe('names', () => {
  test('either spelling resolves, and the answer is under the canonical one', async () => {
    const resolution = { '@tidewater-labs/amm/2': { package_id: net.samples.otherVersion.id } };
    const names = ['tidewater-labs.sui/amm/2', '@no/such'];
    expect(await bulk('resolution', { names })).toEqual([200, { resolution }]);
  });

  test('reverse resolution needs the exact default name, and then covers every version', async () => {
    const first = await net.world.publish(counterSource());
    const second = await net.world.upgrade(first);
    net.world.register(first, '@org/app');
    const named = async () =>
      (await bulk('reverse-resolution', { package_ids: [first.id, second.id] }))[1].resolution;
    expect(await named()).toEqual({});
    net.world.setDefaultName('@org/app', 'org.sui/app');
    expect(await named()).toEqual({});
    net.world.setDefaultName('@org/app');
    expect(Object.keys(await named())).toEqual([first.id, second.id]);
  });

  test('an old version has its own git info but the provenance of the latest', async () => {
    const { verifiedInHistory: first, verifiedUpgrade: latest } = net.samples;
    const [, record] = await get(`names/${first.name}/1`);
    expect(record.package_address).toBe(first.id);
    expect(record.git_info.tag).toBe(first.snapshot.commit);
    expect(record.package_info.metadata.prov_tx).toBe(latest.transaction);
  });

  test('search matches part of a name or a word of the description, never an ID', async () => {
    expect(namesOf(await get('names?search=labs/am'))).toEqual(['@tidewater-labs/amm']);
    expect(namesOf(await get('names?search=timelocks'))).toEqual(['@kelpforge/vault']);
    expect(namesOf(await get(`names?search=${net.samples.verified.id}`))).toEqual([]);
  });

  test('paging lists each linked name once', async () => {
    const added = await net.world.addNames(120);
    const listed = [];
    for (let query = ''; query !== null;) {
      const page = await get(`names?is_linked=true&limit=50${query}`);
      listed.push(...namesOf(page));
      query = page[1].next_cursor && `&cursor=${encodeURIComponent(page[1].next_cursor)}`;
    }
    expect(listed).toEqual([...new Set(listed)].sort());
    expect(listed).toEqual(expect.arrayContaining(added.map(({ name }) => name)));
    expect(listed).not.toContain('@kelpforge/unreleased');
  });

  test("mainnet's host lists a name of testnet but has no record of it", async () => {
    const { testnet } = net.worlds;
    const infoId = testnet.register(await testnet.publish(counterSource()), '@only/test');
    const { mvrUrl } = net.urlsOf('mainnet');
    expect((await get('names?is_linked=true&search=@only', mvrUrl))[1].data).toMatchObject([
      { mainnet_package_info_id: null, testnet_package_info_id: infoId },
    ]);
    expect((await get('names/@only/test', mvrUrl))[0]).toBe(404);
  });

  test('types resolve to the version that defined them', async () => {
    const type_tag = `${net.samples.verifiedInHistory.id}::pool::Pool`;
    expect(await get('struct-definition/@tidewater-labs/amm::pool::Pool')).toEqual([
      200,
      { type_tag },
    ]);
    expect(await get('type-resolution/@tidewater-labs/amm::pool::Pool<u8,u8>')).toEqual([
      200,
      { type_tag: `${type_tag}<u8,u8>` },
    ]);
  });

  test('dependencies and dependents name exact versions', async () => {
    const { withDependencies: router, verifiedUpgrade: amm, otherVersion } = net.samples;
    expect((await get(`package-address/${router.id}/dependencies`))[1].dependencies).toContain(
      amm.id,
    );
    expect((await get(`package-address/${amm.id}/dependents`))[1]).toMatchObject({
      data: [{ package_id: router.id }],
      total: 1,
    });
    expect((await get(`package-address/${otherVersion.id}/dependents`))[1].total).toBe(0);
  });
});

describeShared('against a reply of the real server', () => {
  test('a name record has the same fields', async () => {
    const real = sharedJson('data/mvr/server-test.by-name.json');
    const [, ours] = await get('names/@kelpforge/vault');
    const shape = (record) => [record, record.package_info].map((part) => Object.keys(part).sort());
    expect(shape(ours)).toEqual(shape(real));
  });
});
