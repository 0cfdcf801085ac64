import { bcs } from '@mysten/sui/bcs';
import * as v from 'valibot';
import { base64Bytes } from '../base/base64';
import { parseNameLink, type NameLink } from '../provenance/app-record';
import { Base64 } from '../sui/schemas';
import type { GraphqlClient } from './graphql';
import { fetchLastTransactions } from './object-transactions';

const REGISTRY = '0x0e5d473a055b6b7d014af557a13ad9075157fdc19b6d51562a18511afd397727';
const TABLE = '0xe8417c530cde59eddf6dfb760e8a0e3e2c6f17c69ddaab5a73dd6a6e65fc463b';

/** This many rows of the largest size that Sui allows still fit in one reply. */
const ROWS = 20;

/** The mainnet names that changed last, read from the registry's own table on the chain. */
export async function fetchRecentLinks(graphql: GraphqlClient): Promise<NameLink[]> {
  const transactions = await fetchLastTransactions(graphql, 'RegistryChanges', REGISTRY, 50);
  const written = transactions.flatMap(({ effectsBcs }) => rowsWritten(effectsBcs));
  const keys = [...new Set(written)].slice(0, ROWS).map((address) => ({ address }));
  if (keys.length === 0) return [];

  const { multiGetObjects } = await graphql.query(
    {
      name: 'RegistryRows',
      parameters: '$keys: [ObjectKey!]!',
      selection: 'multiGetObjects(keys: $keys) { objectBcs }',
      schema: v.object({ multiGetObjects: v.array(v.nullable(v.object({ objectBcs: Base64 }))) }),
    },
    { keys },
  );
  return multiGetObjects.flatMap((row) => (row && parseNameLink(base64Bytes(row.objectBcs))) ?? []);
}

function rowsWritten(effectsBcs: Uint8Array | null): string[] {
  try {
    const changes = effectsBcs && bcs.TransactionEffects.parse(effectsBcs).V2?.changedObjects;
    return (changes ?? []).flatMap(([id, { outputState }]) =>
      outputState.ObjectWrite?.[1].ObjectOwner === TABLE ? id : [],
    );
  } catch {
    // Effects that name a newer kind of owner must not hide the other transactions' rows.
    return [];
  }
}
