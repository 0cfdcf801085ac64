import { deriveObjectID } from '@mysten/sui/utils';
import * as v from 'valibot';
import { base64Bytes } from '../../base/base64';
import { Fault } from '../../base/errors';
import { connection, itemsOf, PAGE_INFO, PageInfo } from '../../services/paging';
import { ByteReader } from '../../sui/byte-reader';
import { fullId } from '../../sui/ids';
import { Base64, Id, Version } from '../../sui/schemas';
import type { Lookup } from '../lookup';
import type { CoinClaims, RenderedKey, Templates } from './views';

// valibot's `record` drops keys such as `constructor`, which a creator is free to use.
const ByKey = v.pipe(
  v.unknown(),
  v.transform(
    (json) => new Map<string, unknown>(json instanceof Object ? Object.entries(json) : []),
  ),
);

const Rendered = v.object({
  object: v.nullable(
    v.object({
      asMoveObject: v.object({
        contents: v.object({ display: v.nullable(v.object({ output: ByKey, errors: ByKey })) }),
      }),
    }),
  ),
});

/** An object's Display as the node renders it, V2 before V1. Null for a type with no templates. */
export async function readDisplay(lookup: Lookup, id: string): Promise<RenderedKey[] | null> {
  const { object } = await lookup.graphql.query(
    {
      name: 'RenderedDisplay',
      parameters: '$id: SuiAddress!',
      selection: 'object(address: $id) { asMoveObject { contents { display { output errors } } } }',
      schema: Rendered,
    },
    { id },
  );
  if (!object) throw new Fault('inconsistent-data', 'The Sui node no longer has the object.');
  const { display } = object.asMoveObject.contents;
  if (!display) return null;
  const { output, errors } = display;
  return [...new Set([...output.keys(), ...errors.keys()])].map((key) => ({
    key,
    value: textOf(output.get(key)),
    error: textOf(errors.get(key)),
  }));
}

/** V2 can render any JSON. */
function textOf(json: unknown): string | null {
  if (json === undefined || json === null) return null;
  return typeof json === 'string' ? json : JSON.stringify(json);
}

const HOLDER = 'address version asMoveObject { contents { bcs } }';
const Holder = v.object({
  address: Id,
  version: Version,
  asMoveObject: v.object({ contents: v.object({ bcs: Base64 }) }),
});

const TEMPLATES = {
  name: 'DisplayTemplates',
  parameters: '$id: SuiAddress!, $type: String!, $after: String',
  selection: `object(address: $id) { ${HOLDER} }
    objects(first: 10, after: $after, filter: { type: $type }) { ${PAGE_INFO} nodes { ${HOLDER} } }`,
  schema: v.object({
    object: v.nullable(Holder),
    objects: v.nullable(v.object({ pageInfo: PageInfo, nodes: v.array(Holder) })),
  }),
};

const MAX_PAGES = 20;

/** A type's templates. V2 keeps them at an ID derived from the type; V1 wherever the creator likes. */
export async function readTemplates(lookup: Lookup, type: string): Promise<Templates | null> {
  const key = `0x2::display_registry::DisplayKey<${type}>`;
  const id = deriveObjectID(fullId('d'), key, Uint8Array.of(0));
  const query = (after: string | null) =>
    lookup.graphql.query(TEMPLATES, { id, type: `0x2::display::Display<${type}>`, after });
  const { object, objects } = await query(null);
  const listing = connection('Display objects', MAX_PAGES, async (after) =>
    after === null ? objects : (await query(after)).objects,
  );
  const older = object ? [] : (await itemsOf(listing, 10)).sort((a, b) => b.version - a.version);
  const holder = object ?? older[0];
  if (!holder) return null;
  // Both start with their own ID and then the map.
  const reader = new ByteReader(base64Bytes(holder.asMoveObject.contents.bcs), 'The Display');
  reader.bytes(32);
  return {
    version: object ? 2 : 1,
    objectId: holder.address,
    entries: reader.list(() => [reader.string(), reader.string()]),
    several: !object && older.length > 1,
  };
}

/** What a coin's creator says of it. Null for a type that is no coin. */
export async function readCoinClaims(lookup: Lookup, type: string): Promise<CoinClaims | null> {
  const Text = v.nullable(v.string());
  const claims = { name: Text, symbol: Text, description: Text, iconUrl: Text };
  const { coinMetadata } = await lookup.graphql.query(
    {
      name: 'CoinClaims',
      parameters: '$type: String!',
      selection: 'coinMetadata(coinType: $type) { name symbol description iconUrl decimals }',
      schema: v.object({
        coinMetadata: v.nullable(v.object({ ...claims, decimals: v.nullable(v.number()) })),
      }),
    },
    { type },
  );
  return coinMetadata;
}
