import * as v from 'valibot';
import { base64Bytes } from '../base/base64';
import { Base64, Digest } from '../sui/schemas';
import type { GraphqlClient } from './graphql';
import { BACK_PAGE_INFO, BackPageInfo, connection, itemsOf } from './paging';

const MAX_PAGES = 20;

const Effects = v.nullable(v.object({ effectsBcs: v.nullable(Base64) }));

const Reply = v.object({
  transactions: v.nullable(
    v.object({
      pageInfo: BackPageInfo,
      nodes: v.array(v.object({ digest: Digest, effects: Effects })),
    }),
  ),
});

/**
 * The last `count` transactions that touched an object, newest first. Nodes keep this index for a
 * few months only. `name` is the operation's.
 */
export async function fetchLastTransactions(
  graphql: GraphqlClient,
  name: string,
  id: string,
  count: number,
): Promise<{ digest: string; effectsBcs: Uint8Array | null }[]> {
  const operation = {
    name,
    parameters: '$id: SuiAddress!, $before: String',
    selection: `transactions(last: ${count}, before: $before, filter: { affectedObject: $id }) {
      ${BACK_PAGE_INFO} nodes { digest effects { effectsBcs } } }`,
    schema: Reply,
  };
  const listing = connection('transactions', MAX_PAGES, async (before) => {
    return (await graphql.query(operation, { id, before })).transactions;
  });
  return (await itemsOf(listing, count)).slice(0, count).map(({ digest, effects }) => ({
    digest,
    effectsBcs: effects?.effectsBcs ? base64Bytes(effects.effectsBcs) : null,
  }));
}
