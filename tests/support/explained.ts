import { explain } from '../../src/explain/explain';
import { gather } from '../../src/lookup/transaction/gather';
import { bareEvidence, loadTransaction } from '../../src/lookup/transaction/load';

/** What a transaction's own text says, with nothing read. */
export const outline = (text: string) => explain(bareEvidence('local', text)).transaction;

/** Reads a digest or a transaction as the command line does, and explains it. */
export async function gathered(
  lookup,
  input: string,
  { preview = false, account = null, ...options } = {},
) {
  const start = await loadTransaction(lookup, input);
  const gathering = gather(lookup, { ...start, account }, options);
  await Promise.all([gathering.firstPass, preview && gathering.preview()]);
  return { ...gathering.explanation(), evidence: gathering.evidence };
}
