import { bcs } from '@mysten/sui/bcs';
import * as v from 'valibot';
import { base64Bytes } from '../base/base64';
import { parseNameLink, type NameLink } from '../provenance/app-record';
import { Base64, Digest } from '../sui/schemas';
import type { GraphqlClient } from './graphql';
import { BACK_PAGE_INFO, BackPageInfo, connection, pagesOf } from './paging';
import { SITEMAP_AGE_MS } from './sitemap';

const REGISTRY = '0x0e5d473a055b6b7d014af557a13ad9075157fdc19b6d51562a18511afd397727';
const TABLE = '0xe8417c530cde59eddf6dfb760e8a0e3e2c6f17c69ddaab5a73dd6a6e65fc463b';

/** This many rows of the largest size that Sui allows still fit in one reply. */
const ROWS_BATCH = 20;

/** Past these, listing the whole registry is quicker than following its changes. */
const MOST_ROWS = 200;
const MOST_CHANGES = 200;
const MOST_PAGES = 40;

/** What mainnet itself says has changed in the registry. */
export interface RecentLinks {
  links: NameLink[];
  /** The digest of the registry's newest transaction. */
  lastChange: string | null;
  /**
   * How far back `links` lacks nothing: to the change that was asked for, to before the oldest
   * sitemap that can be served, or not as far as either.
   */
  reach: 'last-change' | 'sitemap' | 'short';
}

const Time = v.nullable(v.pipe(v.string(), v.transform(Date.parse)));
const Change = v.object({
  digest: Digest,
  effects: v.nullable(v.object({ timestamp: Time, effectsBcs: v.nullable(Base64) })),
});
type Change = v.InferOutput<typeof Change>;

const CHANGES = {
  name: 'RegistryChanges',
  parameters: '$id: SuiAddress!, $before: String',
  selection: `checkpoint { timestamp }
    transactions(last: 50, before: $before, filter: { affectedObject: $id }) {
      ${BACK_PAGE_INFO} nodes { digest effects { timestamp effectsBcs } } }`,
  schema: v.object({
    checkpoint: v.object({ timestamp: Time }),
    transactions: v.object({ pageInfo: BackPageInfo, nodes: v.array(Change) }),
  }),
};

const ROWS = {
  name: 'RegistryRows',
  parameters: '$keys: [ObjectKey!]!',
  selection: 'multiGetObjects(keys: $keys) { objectBcs }',
  schema: v.object({ multiGetObjects: v.array(v.nullable(v.object({ objectBcs: Base64 }))) }),
};

/** The names that changed after the transaction `since`, or lately, from the registry's own table. */
export async function fetchRecentLinks(
  graphql: GraphqlClient,
  since: string | null = null,
): Promise<RecentLinks> {
  const { changes, due, reach } = await fetchChanges(graphql, since);
  const written = changes.map(rowsWritten);
  const rowsOf = (some: typeof written): string[] => [...new Set(some.flatMap((ids) => ids ?? []))];
  const dueRows = rowsOf(written.slice(0, due)).length;
  const whole = reach !== 'short' && dueRows <= MOST_ROWS && !written.slice(0, due).includes(null);
  // The newest rows are read whatever their age, in case the registry's API lags.
  const rows = rowsOf(written).slice(0, Math.max(ROWS_BATCH, whole ? dueRows : 0));
  return {
    links: await fetchLinks(graphql, rows),
    lastChange: changes[0]?.digest ?? (reach === 'last-change' ? since : null),
    reach: whole ? reach : 'short',
  };
}

/** Newest first. The first `due` of them are those that `reach` speaks for. */
async function fetchChanges(
  graphql: GraphqlClient,
  since: string | null,
): Promise<{ changes: Change[]; due: number; reach: RecentLinks['reach'] }> {
  // By the chain's clock, since this machine's may be wrong.
  let oldestSitemap: number | undefined;
  const listing = connection('transactions', MOST_PAGES, async (before) => {
    const { checkpoint, transactions } = await graphql.query(CHANGES, { id: REGISTRY, before });
    oldestSitemap ??= (checkpoint.timestamp ?? NaN) - SITEMAP_AGE_MS;
    return transactions;
  });
  const isOld = ({ effects }: Change): boolean =>
    (effects?.timestamp ?? NaN) < (oldestSitemap ?? NaN);

  const changes: Change[] = [];
  for await (const { items, next } of pagesOf(listing)) {
    changes.push(...items);
    const met = changes.findIndex(({ digest }) => digest === since);
    if (met >= 0) return { changes: changes.slice(0, met), due: met, reach: 'last-change' };
    const old = changes.findIndex(isOld);
    if (old >= 0) return { changes, due: old, reach: 'sitemap' };
    // Nodes keep this list for weeks, so its end is older than any sitemap.
    if (next === null) return { changes, due: changes.length, reach: 'sitemap' };
    if (changes.length >= MOST_CHANGES) break;
  }
  return { changes, due: 0, reach: 'short' };
}

/** Null for effects that are pruned, or that name a kind of owner newer than the SDK. */
function rowsWritten({ effects }: Change): string[] | null {
  try {
    const { V2 } = bcs.TransactionEffects.parse(base64Bytes(effects?.effectsBcs ?? ''));
    return (
      V2?.changedObjects.flatMap(([id, { outputState }]) =>
        outputState.ObjectWrite?.[1].ObjectOwner === TABLE ? id : [],
      ) ?? null
    );
  } catch {
    return null;
  }
}

async function fetchLinks(graphql: GraphqlClient, rows: string[]): Promise<NameLink[]> {
  const links: NameLink[] = [];
  for (let start = 0; start < rows.length; start += ROWS_BATCH) {
    const keys = rows.slice(start, start + ROWS_BATCH).map((address) => ({ address }));
    const { multiGetObjects } = await graphql.query(ROWS, { keys });
    // A row that is gone had no package: only such a name can be removed.
    links.push(
      ...multiGetObjects.flatMap((row) => (row && parseNameLink(base64Bytes(row.objectBcs))) ?? []),
    );
  }
  return links;
}
