import * as v from 'valibot';
import { base64Bytes } from '../../base/base64';
import { Fault } from '../../base/errors';
import { transactionDigest } from '../../sui/digests';
import { Base64 } from '../../sui/schemas';
import { transactionFromChain } from '../../sui/transaction/from-bcs';
import type { Transaction } from '../../sui/transaction/transaction';
import type { Lookup } from '../lookup';
import { Timestamp } from './graphql-fields';

export interface TransactionRecord {
  /** `executed`: the outcome is not known. */
  status: 'success' | 'failure' | 'executed';
  /** Milliseconds since 1970. */
  executedAt: number | null;
  transaction: Transaction;
  /** Base64. */
  transactionBcs: string;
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
    transactionBcs: transaction.transactionBcs,
    status: outcome === 'SUCCESS' ? 'success' : outcome === 'FAILURE' ? 'failure' : 'executed',
    executedAt: transaction.effects?.timestamp ?? null,
  };
}
