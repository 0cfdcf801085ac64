import type { Exchange } from '../http/exchange';
import type { Index } from './indexer';
import { apiError, page, readPaging, rejection } from './requests';

export interface Indexes {
  mainnet: Index;
  testnet?: Index;
}

const listings = new WeakMap<Index, { testnet?: Index; rows: ReturnType<typeof join> }>();

/** One registry serves both public networks, so each host lists the names of both. */
export function listing({ mainnet, testnet }: Indexes) {
  if (!listings.has(mainnet) || listings.get(mainnet)!.testnet !== testnet) {
    listings.set(mainnet, { testnet, rows: join({ mainnet, testnet }) });
  }
  return listings.get(mainnet)!.rows;
}

function join({ mainnet, testnet }: Indexes) {
  const names = new Set([...mainnet.rows.keys(), ...(testnet?.rows.keys() ?? [])]);
  return [...names].sort().map((name) => ({
    name,
    metadata: (mainnet.rows.get(name) ?? testnet!.rows.get(name)!).metadata,
    mainnet_package_info_id: mainnet.rows.get(name)?.infoId ?? null,
    testnet_package_info_id: testnet?.rows.get(name)?.infoId ?? null,
  }));
}

export const isLinked = (row) =>
  Boolean(row.mainnet_package_info_id ?? row.testnet_package_info_id);

const wordsOf = (text = '') => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

export function searchNames(request: Exchange, indexes: Indexes, shortPages?: number) {
  const search = request.url.searchParams.get('search') ?? '';
  const linked = request.url.searchParams.get('is_linked') ?? 'false';
  if (linked !== 'true' && linked !== 'false') {
    throw rejection('Failed to deserialize query string: is_linked: not `true` or `false`');
  }
  if (Buffer.byteLength(search) > 255) throw apiError(`Search query is too long: ${search}`);
  if (/[^\p{L}\p{N}\s\-_@./]/u.test(search)) throw apiError(`Invalid search query: ${search}`);
  const { limit, cursor } = readPaging(request);

  const words = wordsOf(search);
  const described = ({ metadata }) =>
    words.length > 0 && words.every((word) => wordsOf(metadata.description).includes(word));
  const rows = listing(indexes).filter(
    (row) =>
      row.name > (cursor.name ?? '') &&
      (linked === 'false' || isLinked(row)) &&
      (row.name.includes(search) || described(row)),
  );
  if (shortPages && !cursor.afterEmpty && rows.length > 0) {
    const next_cursor = btoa(JSON.stringify({ ...cursor, afterEmpty: true }));
    return { data: [], next_cursor, limit, total: null };
  }
  const size = Math.min(limit, shortPages ?? limit);
  return { ...page(rows, size, null, ({ name }) => ({ name })), limit };
}
