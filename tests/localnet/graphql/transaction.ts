import { normalizeSuiAddress } from '@mysten/sui/utils';
import { base64, digestOf } from '../chain/hashes';
import { outcomeOf } from '../chain/outcome';
import { once, type StoredTransaction } from '../chain/records';
import type { View } from '../chain/view';
import { addressNode } from './address';
import { connection } from './connection';
import { objectNode } from './object';
import { bytesNode } from './value';

/** An object still names a pruned transaction: the digest is there, and the rest is null. */
export function transactionNode(view: View, digest: string) {
  const tx = view.transaction(digest);
  const whole = tx && !view.isHollow(tx) ? tx : null;
  return {
    digest,
    transactionBcs: () => whole && base64(whole.bytes),
    sender: () => whole && addressNode(view, whole.sender),
    signatures: (whole?.signatures ?? []).map((signatureBytes) => ({ signatureBytes })),
    effects: () => effectsNode(view, tx),
  };
}

export function effectsNode(view: View, tx: StoredTransaction | null, { isStored = true } = {}) {
  if (!tx) return null;
  const outcome = once(() => outcomeOf(tx));
  const unlessHollow = (field) => (view.isHollow(tx) ? null : field);
  const state = (object) => () =>
    objectNode(
      view,
      object && (!isStored || view.versions(object.id).includes(object)) ? object : null,
    );
  const changes = connection(
    () => tx.changes,
    ({ id, input, output, operation }) => ({
      address: id,
      idCreated: operation === 'Created',
      idDeleted: operation === 'Deleted',
      inputState: state(input),
      outputState: state(output),
    }),
  );
  const events = connection(
    () => tx.events ?? [],
    ({ type, contents, bytes }) => ({
      eventBcs: base64(bytes),
      contents: bytesNode(view, type, contents),
    }),
  );
  return {
    digest: tx.digest,
    timestamp: new Date(tx.timestamp).toISOString(),
    checkpoint: checkpointNode(view, tx.checkpoint),
    transaction: () => transactionNode(view, tx.digest),
    executionError: unlessHollow(() => outcome().executionError),
    status: unlessHollow(() => outcome().status),
    gasEffects: unlessHollow(() => ({ gasSummary: outcome().gasSummary })),
    balanceChangesJson: unlessHollow(() => outcome().balanceChanges),
    effectsBcs: unlessHollow(() => base64(tx.effects())),
    effectsDigest: unlessHollow(() => digestOf('TransactionEffects', tx.effects())),
    objectChanges: unlessHollow(changes),
    events: unlessHollow(events),
  };
}

export function checkpointNode(view: View, sequenceNumber: number) {
  if (sequenceNumber > view.checkpoint) return null;
  return { sequenceNumber, timestamp: new Date(view.chain.timeAt(sequenceNumber)).toISOString() };
}

const FILTERS = {
  affectedObject: (tx: StoredTransaction, id) => tx.changes.some((change) => change.id === id),
  sentAddress: (tx: StoredTransaction, address) => tx.sender === address,
  atCheckpoint: (tx: StoredTransaction, checkpoint) => tx.checkpoint === checkpoint,
  afterCheckpoint: (tx: StoredTransaction, checkpoint) => tx.checkpoint > checkpoint,
  beforeCheckpoint: (tx: StoredTransaction, checkpoint) => tx.checkpoint < checkpoint,
  function(tx: StoredTransaction, name: string) {
    const prefix = `${name.replace(/^0x\w+/, (address) => normalizeSuiAddress(address))}::`;
    return tx.calls.some((call) => `${call}::`.startsWith(prefix));
  },
};

export function findTransactions(view: View, filter: object = {}): StoredTransaction[] {
  const conditions = Object.entries(filter);
  const missing = conditions.find(([name]) => !(name in FILTERS));
  if (missing) throw new Error(`The localnet has no TransactionFilter.${missing[0]} yet`);
  return view.transactions().filter((tx) => conditions.every(([name, v]) => FILTERS[name](tx, v)));
}
