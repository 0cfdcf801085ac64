import * as v from 'valibot';
import { Fault } from '../base/errors';
import { netEffects, type Abort, type Effects, type ObjectChange } from '../movements/effects';
import { Id, Version } from '../sui/schemas';
import type { GraphqlClient } from './graphql';
import {
  coinTypeOf,
  Contents,
  NAME_FIELDS,
  OPTIONAL_NAME_FIELDS,
  OWNER_FIELDS,
  OwnerAddress,
  TypeName,
} from './object-fields';

const STATE = `${OWNER_FIELDS} asMoveObject { contents { type { repr } ${NAME_FIELDS} } }`;

const EFFECTS = `status balanceChangesJson
  executionError { message abortCode identifier module { name } function { name } }
  gasEffects { gasSummary { computationCost storageCost storageRebate } }
  objectChanges(first: 1024) { pageInfo { hasNextPage }
    nodes { address idCreated inputState { ${STATE} } outputState { ${STATE} } } }`;

const optionalField = [...OPTIONAL_NAME_FIELDS, 'module', 'function', 'identifier', 'abortCode'];

const Text = v.pipe(
  v.string(),
  v.transform((text) => text.slice(0, 300).toWellFormed()),
);
const Named = v.nullable(v.object({ name: Text }));
const State = v.nullable(
  v.object({
    owner: OwnerAddress,
    asMoveObject: v.nullable(v.object({ contents: v.nullable(Contents) })),
  }),
);
const Change = v.object({
  address: Id,
  idCreated: v.nullable(v.boolean()),
  inputState: State,
  outputState: State,
});

const Reported = v.object({
  status: v.picklist(['SUCCESS', 'FAILURE']),
  balanceChangesJson: v.nullable(
    v.array(
      v.object({
        address: Id,
        coinType: TypeName,
        amount: v.pipe(v.string(), v.regex(/^-?\d{1,40}$/)),
      }),
    ),
  ),
  executionError: v.nullable(
    v.object({
      message: Text,
      abortCode: v.nullable(Text),
      identifier: v.nullable(Text),
      module: Named,
      function: Named,
    }),
  ),
  gasEffects: v.object({
    gasSummary: v.object({
      computationCost: Version,
      storageCost: Version,
      storageRebate: Version,
    }),
  }),
  objectChanges: v.object({
    pageInfo: v.object({ hasNextPage: v.boolean() }),
    nodes: v.array(Change),
  }),
});
type Reported = v.InferOutput<typeof Reported>;

export async function fetchEffects(
  graphql: GraphqlClient,
  digest: string,
  gasOwner: string | null,
): Promise<Effects> {
  const { transactionEffects } = await graphql.query(
    {
      name: 'Effects',
      parameters: '$digest: String!',
      selection: `transactionEffects(digest: $digest) { ${EFFECTS} }`,
      schema: v.object({ transactionEffects: v.nullable(Reported) }),
      optionalField,
    },
    { digest },
  );
  if (transactionEffects) return effectsOf(transactionEffects, gasOwner);
  throw new Fault('transaction-missing', 'The Sui node does not have its effects.');
}

export interface Simulation {
  /** The gRPC `Transaction` message, as JSON. */
  transaction: object;
  /** Without it, a node pays for a transaction that has no gas coins with one of its own making. */
  doGasSelection: boolean;
}

/** This sends the whole transaction to the node. */
export async function simulate(
  graphql: GraphqlClient,
  simulation: Simulation,
  gasOwner: string | null,
): Promise<Effects> {
  const { simulateTransaction } = await graphql.query(
    {
      name: 'Simulate',
      parameters: '$transaction: JSON!, $doGasSelection: Boolean',
      selection: `simulateTransaction(transaction: $transaction, checksEnabled: true,
        doGasSelection: $doGasSelection) { effects { ${EFFECTS} } }`,
      schema: v.object({ simulateTransaction: v.object({ effects: Reported }) }),
      optionalField,
    },
    { ...simulation },
  );
  return effectsOf(simulateTransaction.effects, gasOwner);
}

function effectsOf(reported: Reported, gasOwner: string | null): Effects {
  const { status, balanceChangesJson, executionError, gasEffects, objectChanges } = reported;
  if (balanceChangesJson === null)
    throw new Fault('inconsistent-data', 'The Sui node did not give the changes in balances.');
  const { computationCost, storageCost, storageRebate } = gasEffects.gasSummary;
  const { nodes, pageInfo } = objectChanges;
  return netEffects({
    status: status === 'SUCCESS' ? 'success' : 'failure',
    error: executionError && abortOf(executionError),
    fee: String(BigInt(computationCost) + BigInt(storageCost) - BigInt(storageRebate)),
    gasOwner,
    balanceChanges: balanceChangesJson,
    objectChanges: nodes.flatMap(objectChange),
    changedIds: nodes.map(({ address }) => address),
    // An old object with neither state is one that the node has pruned, or that was unwrapped and deleted.
    complete:
      !pageInfo.hasNextPage && nodes.every((it) => it.idCreated || it.inputState || it.outputState),
  });
}

function abortOf(error: NonNullable<Reported['executionError']>): Abort {
  const place = [error.module?.name, error.function?.name].filter(Boolean).join('::') || null;
  return { message: error.message, name: error.identifier, code: error.abortCode, place };
}

function objectChange(change: v.InferOutput<typeof Change>): ObjectChange[] {
  const { address: objectId, inputState, outputState } = change;
  const contents = (inputState ?? outputState)?.asMoveObject?.contents;
  if (!contents || coinTypeOf(contents.type) !== null) return [];
  return [
    { objectId, ...contents, from: inputState?.owner ?? null, to: outputState?.owner ?? null },
  ];
}
