import { bcs } from '@mysten/sui/bcs';
import { parse, print } from 'graphql';
import { describe, expect, test } from 'vitest';
import { describeShared, sharedJson, sharedText } from '../../support/shared';
import { useLocalnet } from '../suite';
import { graphql } from './client';

const net = useLocalnet();
const ask = (query: string, variables = {}) => graphql(net.graphqlUrl, query, variables);
const refusalOf = async (query: string, variables = {}) =>
  (await ask(query, variables)).errors?.[0];
const repeat = (count: number, text: (n: number) => string) =>
  Array.from({ length: count }, (_, n) => text(n)).join(' ');

describe('limits', () => {
  test('a request of 5,000 bytes is answered and one of 5,001 is refused', async () => {
    const empty = JSON.stringify({ query: '{chainIdentifier}', variables: {} }).length;
    const ofSize = (bytes: number) => `{chainIdentifier}${' '.repeat(bytes - empty)}`;
    expect(await refusalOf(ofSize(5000))).toBeUndefined();
    expect((await refusalOf(ofSize(5001))).message).toMatch(/too large/);
  });

  test('variables count towards the size', async () => {
    const keys = Array(70).fill({ address: net.samples.verified.id });
    const query = 'query($keys: [ObjectKey!]!) { multiGetObjects(keys: $keys) { address } }';
    expect((await refusalOf(query, { keys })).message).toMatch(/too large/);
  });

  test.each([
    [
      'keys of a multi-get',
      200,
      (n) => `{multiGetObjects(keys:[${repeat(n, () => '{address:"0x2"}')}]){version}}`,
    ],
    ['items of a page', 50, (n) => `{objectVersions(address:"0x2",first:${n}){nodes{version}}}`],
    [
      'paginated fields',
      21,
      (n) => `{${repeat(n, (i) => `a${i}:packageVersions(address:"0x2"){nodes{version}}`)}}`,
    ],
    ['nodes of a query', 300, (n) => `{${repeat(n, (i) => `a${i}:__typename`)}}`],
    [
      'levels of a query',
      20,
      (n) =>
        `{object(address:"0x2"){${'asMoveObject{contents{'}${'extract(path:"a"){'.repeat(n - 4)}bcs${'}'.repeat(n)}`,
    ],
  ])('%s are limited to %i', async (_what, limit, query) => {
    expect(await refusalOf(query(limit))).toBeUndefined();
    expect(await refusalOf(query(limit + 1))).toBeDefined();
  });

  test.each([
    ['{ chainIdentifier', 'GRAPHQL_PARSE_FAILED'],
    ['{ object(address: "0x2") { name } }', 'GRAPHQL_VALIDATION_FAILED'],
    ['{ multiGetObjects(keys: [{address: "0x2"}, {address: "2"}]) { version } }', 'BAD_USER_INPUT'],
    ['{ object(address: "0x2", version: "1") { version } }', 'BAD_USER_INPUT'],
    ['{ transaction(digest: "0xabc") { digest } }', 'BAD_USER_INPUT'],
    [
      '{ packageVersions(address: "0x2", first: 1, last: 1) { nodes { version } } }',
      'BAD_USER_INPUT',
    ],
    ['{ packageVersions(address: "0x2", after: "x") { nodes { version } } }', 'BAD_USER_INPUT'],
  ])('%s is refused as %s', async (query, code) => {
    expect((await refusalOf(query)).extensions.code).toBe(code);
  });

  test('a field that the localnet lacks is an error, never a quiet null', async () => {
    expect((await refusalOf('{ epoch { epochId } }')).message).toMatch(/no Epoch.epochId/);
  });
});

describe('packages and objects', () => {
  test('package(address:) gives the latest version, and object(address:) the exact one', async () => {
    const { verifiedInHistory: first, verifiedUpgrade: latest } = net.samples;
    const { data } = await ask(
      'query($id: SuiAddress!) { package(address: $id) { address } object(address: $id) { address } }',
      { id: first.id },
    );
    expect(data).toEqual({ package: { address: latest.id }, object: { address: first.id } });
  });

  test('a long lineage comes in pages, forwards and backwards', async () => {
    const ids = net.samples.longLineage.map(({ id }) => id);
    const page = async (paging: string) => {
      const fields =
        'nodes { address } pageInfo { hasNextPage hasPreviousPage startCursor endCursor }';
      const { data } = await ask(
        `{ p: packageVersions(address: "${ids[7]}", ${paging}) { ${fields} } }`,
      );
      return { ids: data.p.nodes.map(({ address }) => address), ...data.p.pageInfo };
    };
    const first = await page('first: 50');
    expect(first).toMatchObject({ ids: ids.slice(0, 50), hasNextPage: true });
    expect(await page(`after: "${first.endCursor}"`)).toMatchObject({
      ids: ids.slice(50),
      hasNextPage: false,
    });
    const last = await page('last: 50');
    expect(last).toMatchObject({ ids: ids.slice(5), hasPreviousPage: true });
    expect(await page(`last: 50, before: "${last.startCursor}"`)).toMatchObject({
      ids: ids.slice(0, 5),
      hasPreviousPage: false,
    });
  });

  test('a wrapped and a destroyed cap are both null, and only the effects tell them apart', async () => {
    const fate = async ({ capId }) => {
      const { data } = await ask(`{
        object(address: "${capId}") { version }
        transactions(last: 1, filter: { affectedObject: "${capId}" }) { nodes { effects { effectsBcs } } }
      }`);
      const effects = bcs.TransactionEffects.fromBase64(
        data.transactions.nodes[0].effects.effectsBcs,
      );
      const [, change] = effects.V2.changedObjects.find(([id]) => id === capId);
      return [data.object, change.outputState.$kind, change.idOperation.$kind];
    };
    expect(await fate(net.samples.caps.wrapped)).toEqual([null, 'NotExist', 'None']);
    expect(await fate(net.samples.caps.destroyed)).toEqual([null, 'NotExist', 'Deleted']);
  });

  test('a type that an upgrade added is named by that upgrade', async () => {
    const { objects, verifiedUpgrade } = net.samples;
    const { data } = await ask(
      `{ object(address: "${objects.order}") { asMoveObject { contents { type { repr } json } } } }`,
    );
    expect(data.object.asMoveObject.contents).toMatchObject({
      type: { repr: `${verifiedUpgrade.id}::order::Order` },
      json: { side: { '@variant': 'Sell', limit: '3500000' }, sizes: ['100', '250'], expiry: null },
    });
  });

  test('a coin has its metadata, and a type that does not exist is null', async () => {
    const { id } = net.samples.registered;
    const { data } = await ask(`{
      tide: coinMetadata(coinType: "${id}::tide::TIDE") { symbol decimals }
      other: coinMetadata(coinType: "${id}::tide::EBB") { symbol }
      type(type: "${id}::tide::EBB") { repr }
    }`);
    expect(data).toEqual({ tide: { symbol: 'TIDE', decimals: 6 }, other: null, type: null });
  });

  test('Display renders either version, with errors key by key', async () => {
    const display = async (id: string) => {
      const { data } = await ask(
        `{ object(address: "${id}") { asMoveObject { contents { display { output errors } } } } }`,
      );
      return data.object.asMoveObject.contents.display;
    };
    const { nft, copiedNft, nftWithoutDisplay } = net.samples.objects;
    expect(await display(nft)).toMatchObject({
      output: { name: 'Abyssal Lantern #212' },
      errors: null,
    });
    expect(await display(copiedNft)).toMatchObject({
      output: { name: 'Abyssal Lantern #212', rarity: null },
      errors: { rarity: expect.stringContaining('not found') },
    });
    expect(await display(nftWithoutDisplay)).toBeNull();
  });
});

describeShared('against the reference material', () => {
  test('every reference query is answered with no error and no null at the top', async () => {
    const { verifiedUpgrade: amm, objects } = net.samples;
    const { deployment, packageInfoOf } = net.world;
    const ids = { Cap: amm.capId, CapFate: amm.capId, RenderedDisplay: objects.nft };
    const operations = parse(sharedText('reference/queries.graphql')).definitions;
    expect(operations.length).toBeGreaterThan(10);
    for (const operation of operations) {
      const reply = await ask(print(operation), {
        id: ids[operation.name.value] ?? amm.id,
        keys: [{ address: packageInfoOf(amm.name) }, { address: amm.id }],
        digest: amm.transaction,
        type: `${deployment.metadata}::package_info::PackageInfo`,
        table: deployment.table,
        module: 'order',
      });
      expect(reply.errors, operation.name.value).toBeUndefined();
      expect(JSON.stringify(reply.data)).not.toContain('"nodes":[]');
      expect(Object.values(reply.data)).not.toContain(null);
    }
  });

  test('mainnet gives real objects and transactions their real digests', async () => {
    const record = sharedJson('data/mainnet/mainnet-publish-92045642.json');
    const real = record.outputObjects.find(({ type }) => type === 'package');
    const { data } = await graphql(
      net.urlsOf('mainnet').graphqlUrl,
      `{ object(address: "${real.objectId}") { digest previousTransaction { digest effects { effectsDigest } } } }`,
    );
    expect(data.object).toEqual({
      digest: real.digest,
      previousTransaction: {
        digest: record.digest,
        effects: { effectsDigest: record.effectsDigest },
      },
    });
  });
});
