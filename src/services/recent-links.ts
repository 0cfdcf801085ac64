import { bcs } from '@mysten/sui/bcs';
import * as v from 'valibot';
import { base64Bytes } from '../base64';
import { parseNameLink, type NameLink } from '../provenance/app-record';
import { Base64 } from '../sui/schemas';
import type { GraphqlClient } from './graphql';

const REGISTRY = '0x0e5d473a055b6b7d014af557a13ad9075157fdc19b6d51562a18511afd397727';
const TABLE = '0xe8417c530cde59eddf6dfb760e8a0e3e2c6f17c69ddaab5a73dd6a6e65fc463b';

/** This many rows of the largest size that Sui allows still fit in one reply. */
const ROWS = 20;

const Effects = v.nullable(v.object({ effectsBcs: v.nullable(Base64) }));

/** The mainnet names that changed last, read from the registry's own table on the chain. */
export async function fetchRecentLinks(graphql: GraphqlClient): Promise<NameLink[]> {
  const { transactions } = await graphql.query(
    {
      name: 'RegistryChanges',
      parameters: '$id: SuiAddress!',
      selection:
        'transactions(last: 50, filter: { affectedObject: $id }) { nodes { effects { effectsBcs } } }',
      schema: v.object({
        transactions: v.object({ nodes: v.array(v.object({ effects: Effects })) }),
      }),
    },
    { id: REGISTRY },
  );
  const written = transactions.nodes
    .toReversed()
    .flatMap(({ effects }) => rowsWritten(effects?.effectsBcs));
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

function rowsWritten(effectsBcs: string | null | undefined): string[] {
  const changes = effectsBcs
    ? bcs.TransactionEffects.parse(base64Bytes(effectsBcs)).V2?.changedObjects
    : null;
  return (changes ?? []).flatMap(([id, { outputState }]) =>
    outputState.ObjectWrite?.[1].ObjectOwner === TABLE ? id : [],
  );
}
