import { concatBytes } from '@noble/hashes/utils.js';
import { base64 } from '@scure/base';
import * as v from 'valibot';
import { base64Bytes } from '../base/base64';
import { Fault } from '../base/errors';
import { Abort, BalanceChange, type OutcomeEvidence } from '../explain/evidence';
import { readChanges, type Changes } from '../explain/outcome/changes';
import { readEvents } from '../explain/outcome/events';
import { Base64 } from '../sui/schemas';
import { TypeText } from '../sui/values/type-schemas';
import type { GraphqlClient } from './graphql';
import { objectState, ObjectState, OPTIONAL_IN_STATE } from './object-fields';

const EFFECTS = `effectsBcs balanceChangesJson
  executionError { message abortCode identifier module { name } function { name } }
  events(first: 50) { pageInfo { hasNextPage } nodes { eventBcs contents { type { repr layout } } } }
  objectChanges(first: 1024) { nodes {
    inputState { ${objectState()} } outputState { ${objectState({ withLayout: true })} } } }`;

const optionalField = [
  ...OPTIONAL_IN_STATE,
  ...['module', 'function', 'identifier', 'abortCode', 'events', 'balanceChangesJson'],
];

const Named = v.nullable(v.object({ name: v.string() }));

const ExecutionError = v.pipe(
  v.object({
    message: v.string(),
    abortCode: v.nullable(v.string()),
    identifier: v.nullable(v.string()),
    module: Named,
    function: Named,
  }),
  v.transform((error): v.InferInput<typeof Abort> => {
    const place = [error.module?.name, error.function?.name].filter(Boolean).join('::') || null;
    return { message: error.message, name: error.identifier, code: error.abortCode, place };
  }),
  Abort,
);

const Event = v.object({
  eventBcs: Base64,
  contents: v.fallback(
    v.nullable(v.object({ type: v.object({ repr: TypeText, layout: v.unknown() }) })),
    null,
  ),
});

const Reported = v.object({
  effectsBcs: Base64,
  balanceChangesJson: v.nullable(v.array(BalanceChange)),
  executionError: v.nullable(ExecutionError),
  events: v.fallback(
    v.nullable(
      v.object({
        pageInfo: v.object({ hasNextPage: v.boolean() }),
        nodes: v.pipe(v.array(Event), v.maxLength(50)),
      }),
    ),
    null,
  ),
  objectChanges: v.object({
    nodes: v.array(v.object({ inputState: ObjectState, outputState: ObjectState })),
  }),
});

/** What the node says that a transaction did, or would do. */
export interface ReportedOutcome {
  outcome: OutcomeEvidence;
  /** Null where it succeeds. */
  error: Abort | null;
  before: ObjectState[];
  after: ObjectState[];
  /** Of the events, by type. */
  layouts: Record<string, unknown>;
}

export async function fetchEffects(
  graphql: GraphqlClient,
  digest: string,
): Promise<ReportedOutcome> {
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
  if (!transactionEffects)
    throw new Fault('transaction-missing', 'The Sui node does not have its effects.');
  const changes = changesIn(transactionEffects);
  if (changes.digest !== digest)
    throw new Fault('inconsistent-data', "The Sui node gave another transaction's effects.");
  return outcomeOf(transactionEffects, changes, false);
}

export interface Simulation {
  /** The gRPC `Transaction` message, as JSON. */
  transaction: object;
  /** Without it, a node pays for a transaction that has no gas coins with one of its own making. */
  doGasSelection: boolean;
}

/** This sends the whole transaction to the node. Throws a `Refusal` if the node will not run it. */
export async function simulate(
  graphql: GraphqlClient,
  simulation: Simulation,
): Promise<ReportedOutcome> {
  const { simulateTransaction } = await graphql.query(
    {
      name: 'Simulate',
      parameters: '$transaction: JSON!, $doGasSelection: Boolean',
      selection: `simulateTransaction(transaction: $transaction, checksEnabled: true,
        doGasSelection: $doGasSelection) { effects { ${EFFECTS} } }`,
      schema: v.object({ simulateTransaction: v.object({ effects: Reported }) }),
      optionalField,
      mayBeRefused: true,
    },
    { ...simulation },
  );
  const { effects } = simulateTransaction;
  return outcomeOf(effects, changesIn(effects), true);
}

type Reported = v.InferOutput<typeof Reported>;

const changesIn = ({ effectsBcs }: Reported): Changes => readChanges(base64Bytes(effectsBcs));

/** Throws a `Fault` for bytes that cannot be read, so that none of them gets into evidence. */
function outcomeOf(reported: Reported, { error }: Changes, simulated: boolean): ReportedOutcome {
  const { effectsBcs, balanceChangesJson, executionError, events, objectChanges } = reported;
  const emitted = events?.nodes ?? [];
  // BCS writes a count below 128 as one byte.
  const count = Uint8Array.of(emitted.length);
  const eventBytes = concatBytes(count, ...emitted.map(({ eventBcs }) => base64Bytes(eventBcs)));
  if (emitted.length > 0) readEvents(eventBytes, () => null);
  const after = objectChanges.nodes.flatMap(({ outputState }) => outputState ?? []);
  return {
    outcome: {
      simulated,
      effectsBcs,
      eventsBcs: emitted.length > 0 ? base64.encode(eventBytes) : null,
      objects: after.map(({ objectBcs }) => objectBcs),
      ...(events?.pageInfo.hasNextPage && { moreEvents: true }),
      ...(balanceChangesJson && { balanceChanges: balanceChangesJson }),
      ...(executionError && { error: executionError }),
    },
    error: error && (executionError ?? error),
    before: objectChanges.nodes.flatMap(({ inputState }) => inputState ?? []),
    after,
    layouts: Object.fromEntries(
      emitted.flatMap(({ contents }) =>
        contents?.type.layout ? [[contents.type.repr, contents.type.layout]] : [],
      ),
    ),
  };
}
