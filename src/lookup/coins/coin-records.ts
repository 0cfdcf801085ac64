import { deriveObjectID } from '@mysten/sui/utils';
import * as v from 'valibot';
import { failureOf, type Failure } from '../../base/errors';
import type { GraphqlClient } from '../../services/graphql';
import { LIVE, LiveNode, liveObject, type LiveObject } from '../../services/held-objects';
import { connection, itemsOf, PAGE_INFO, PageInfo } from '../../services/paging';
import { FRAMEWORK, fullId } from '../../sui/ids';

const STRUCTS = {
  currency: 'coin_registry::Currency',
  metadata: 'coin::CoinMetadata',
  treasury: 'coin::TreasuryCap',
  denyCap: 'coin::DenyCapV2',
  oldDenyCap: 'coin::DenyCap',
  regulation: 'coin::RegulatedCoinMetadata',
};
type Kind = keyof typeof STRUCTS;

/** Null where a search by type finds none, as it cannot for an object inside another. */
export type CoinRecord = LiveObject | Failure | null;
export type CoinRecords = Record<Kind, CoinRecord>;

const MAX_PAGES = 20;
const Page = v.nullable(v.object({ pageInfo: PageInfo, nodes: v.array(LiveNode) }));
type Page = v.InferOutput<typeof Page>;

const search = (type: string, after = ''): string =>
  `objects(first: 1, ${after} filter: { type: $${type} }) { ${PAGE_INFO} nodes { ${LIVE} } }`;

const KINDS = Object.keys(STRUCTS);

const ALL_AT_ONCE = {
  name: 'CoinRecords',
  parameters: `$id: SuiAddress!, ${KINDS.map((kind) => `$${kind}: String!`).join()}`,
  selection: `registered: object(address: $id) { ${LIVE} }
    ${KINDS.map((kind) => `${kind}: ${search(kind)}`).join(' ')}`,
  schema: v.objectWithRest({ chainIdentifier: v.string(), registered: v.nullable(LiveNode) }, Page),
  optionalField: ['registered', ...KINDS],
};

const ONE_KIND = {
  name: 'CoinRecord',
  parameters: '$type: String!, $after: String',
  selection: search('type', 'after: $after,'),
  schema: v.object({ objects: Page }),
};

/** Where the registry keeps a coin's record, once its registration is finished. */
export function currencyId(coinType: string): string {
  const key = `0x2::coin_registry::CurrencyKey<${coinType}>`;
  return deriveObjectID(fullId('c'), key, Uint8Array.of(0));
}

/** Sui's objects about one coin, of which there is at most one each. */
export async function fetchCoinRecords(
  graphql: GraphqlClient,
  coinType: string,
): Promise<CoinRecords> {
  const typeOf = (struct: string): string => `${FRAMEWORK}::${struct}<${coinType}>`;
  const types = Object.entries(STRUCTS).map(([kind, struct]) => [kind, typeOf(struct)]);
  const reply = await graphql.query(ALL_AT_ONCE, {
    id: currencyId(coinType),
    ...Object.fromEntries(types),
  });

  /** A search that failed is asked again alone, which gives its answer or its fault. */
  async function find(kind: Kind, direct: Page = null): Promise<CoinRecord> {
    const [type, first] = [typeOf(STRUCTS[kind]), direct ?? reply[kind]];
    const listing = connection('objects', MAX_PAGES, async (after) =>
      after === null && first ? first : (await graphql.query(ONE_KIND, { type, after })).objects,
    );
    return itemsOf(listing, 1)
      .then((nodes) => nodes.map(liveObject).find((object) => object?.type === type) ?? null)
      .catch(failureOf);
  }

  const pageInfo = { hasNextPage: false, endCursor: null };
  const [currency, metadata, treasury, denyCap, oldDenyCap, regulation] = await Promise.all([
    find('currency', reply.registered && { pageInfo, nodes: [reply.registered] }),
    find('metadata'),
    find('treasury'),
    find('denyCap'),
    find('oldDenyCap'),
    find('regulation'),
  ]);
  return { currency, metadata, treasury, denyCap, oldDenyCap, regulation };
}
