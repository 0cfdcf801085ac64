import { Fault } from '../../base/errors';
import type { TransactionEvidence } from '../../explain/evidence';
import { isDigest } from '../../sui/digests';
import { fetchTransaction } from '../facts/executed-transaction';
import type { Lookup } from '../lookup';

/** The evidence of a transaction of which nothing has been read. */
export function bareEvidence(
  network: string,
  transaction: string,
  account: string | null = null,
): TransactionEvidence {
  return {
    transactionEvidenceVersion: 1,
    network,
    transaction,
    objects: [],
    ...(account && { account }),
  };
}

/** `input` is a digest, or a transaction as Base64, hex or JSON. Throws a `Fault`. */
export async function loadTransaction(lookup: Lookup, input: string): Promise<TransactionEvidence> {
  const { name } = lookup.network;
  const text = input.trim();
  if (!isDigest(text)) return bareEvidence(name, text);
  const record = await fetchTransaction(lookup, text);
  if (record) {
    const executed = { status: record.status, at: record.executedAt };
    return { ...bareEvidence(name, record.transactionBcs), executed };
  }
  throw new Fault(
    'transaction-missing',
    `The Sui node does not have transaction ${text} on ${name}. It may be on another network, very new, or too old for this node.`,
  );
}
