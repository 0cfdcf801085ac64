import * as v from 'valibot';
import { base64Bytes } from '../../base/base64';
import { Fault } from '../../base/errors';
import { PAGE_INFO, PageInfo } from '../../services/paging';
import { findCreatedId, transactionDigest } from '../../sui/digests';
import { Base64, Id } from '../../sui/schemas';
import { transactionFromChain } from '../../sui/transaction/from-bcs';
import type { Transaction } from '../../sui/transaction/transaction';
import type { Lookup } from '../lookup';
import { allPages, Timestamp } from './graphql-fields';

export interface TransactionRecord {
  /** `pasted`: not looked for on the chain. `executed`: on the chain, outcome not known. */
  status: 'pasted' | 'success' | 'failure' | 'executed';
  /** Milliseconds since 1970. */
  executedAt: number | null;
  transaction: Transaction;
}

const EXECUTED = {
  name: 'ExecutedTransaction',
  parameters: '$digest: String!',
  selection: 'transaction(digest: $digest) { transactionBcs effects { status timestamp } }',
  schema: v.object({
    transaction: v.nullable(
      v.object({
        transactionBcs: v.nullable(Base64),
        effects: v.nullable(
          v.object({ status: v.nullable(v.string()), timestamp: v.nullable(Timestamp) }),
        ),
      }),
    ),
  }),
  optionalField: 'effects',
};

/** The transaction with this digest, or null where the node does not have its bytes. */
export async function fetchTransaction(
  lookup: Lookup,
  digest: string,
): Promise<TransactionRecord | null> {
  const { transaction } = await lookup.graphql.query(EXECUTED, { digest });
  if (!transaction?.transactionBcs) return null;
  const bytes = base64Bytes(transaction.transactionBcs);
  if (transactionDigest(bytes) !== digest) {
    throw new Fault(
      'inconsistent-data',
      `The Sui node returned another transaction for ${digest}.`,
    );
  }
  const outcome = transaction.effects?.status;
  return {
    transaction: transactionFromChain(bytes),
    status: outcome === 'SUCCESS' ? 'success' : outcome === 'FAILURE' ? 'failure' : 'executed',
    executedAt: transaction.effects?.timestamp ?? null,
  };
}

const Written = v.object({
  outputState: v.nullable(v.object({ asMovePackage: v.nullable(v.object({ address: Id })) })),
});

const WRITTEN_PACKAGES = {
  name: 'WrittenPackages',
  parameters: '$digest: String!, $after: String',
  selection: `transactionEffects(digest: $digest) { objectChanges(first: 50, after: $after) {
    ${PAGE_INFO} nodes { outputState { asMovePackage { address } } } } }`,
  schema: v.object({
    transactionEffects: v.nullable(
      v.object({
        objectChanges: v.nullable(v.object({ pageInfo: PageInfo, nodes: v.array(Written) })),
      }),
    ),
  }),
};

/** The `count` packages that an executed transaction created, which its own bytes do not name. */
export async function fetchPublishedIds(
  { graphql }: Lookup,
  digest: string,
  count: number,
): Promise<string[]> {
  const changes = await allPages('changed objects', async (after) => {
    const { transactionEffects } = await graphql.query(WRITTEN_PACKAGES, { digest, after });
    return transactionEffects?.objectChanges;
  });
  const ids = changes.flatMap(({ outputState }) => outputState?.asMovePackage?.address ?? []);
  const isWhole = ids.length === count && new Set(ids).size === count;
  if (isWhole && ids.every((id) => findCreatedId(digest, [id]))) return ids;
  throw new Fault('inconsistent-data', 'The Sui node does not say which package this created.');
}
