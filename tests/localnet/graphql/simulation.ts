import { bcs } from '@mysten/sui/bcs';
import { GrpcTypes } from '@mysten/sui/grpc';
import type { Chain } from '../chain/chain';
import { Draft } from '../chain/draft';
import { digestOf } from '../chain/hashes';
import { checkInputs } from '../chain/input-checks';
import { effectsBytes, GAS_COIN, type StoredObject } from '../chain/records';
import type { View } from '../chain/view';
import { Abort } from '../registry/interpreter';
import { refusal } from './limits';
import { effectsNode } from './transaction';

const MOCK_GAS = `0x${'f'.repeat(64)}`;

interface Prediction {
  /** No Move code runs: this says what the transaction would do to objects. */
  write?: (draft: Draft & { gasId: string }) => void;
  /** The fields of an `ExecutionError`. */
  error?: object;
  /** Pay with the made-up coin, as a node that selects no gas does. */
  mockGas?: boolean;
  /** The sender has too little SUI, so a node that is asked to select gas refuses. */
  lacksGas?: boolean;
}

/** By the digest of the transaction, or `any`. */
const predictions = new WeakMap<Chain, Map<string, Prediction>>();

/** Sets the answer to every simulation of a transaction that the chain has not executed. */
export function predict(chain: Chain, prediction: Prediction | null): void {
  predictions.set(chain, new Map(prediction ? [['any', prediction]] : []));
}

/** Sets the answer to the simulation of these bytes alone. */
export function predictFor(chain: Chain, bytes: Uint8Array, prediction: Prediction): void {
  const all = predictions.get(chain) ?? new Map();
  predictions.set(chain, all.set(digestOf('TransactionData', bytes), prediction));
}

export function simulationNode(view: View, { transaction, doGasSelection = false }) {
  const { chain, checkpoint } = view;
  const { digest, sender, payment, bytes, isIdle } = readTransaction(transaction);
  const executed = view.transaction(digest);
  if (executed) return { effects: effectsNode(view, executed) };
  const given = predictions.get(chain);
  const prediction =
    given?.get(digest) ?? given?.get('any') ?? (bytes ? interpreted(chain, bytes) : isIdle && {});
  if (!prediction) throw refusal('Error checking transaction input objects');
  if (prediction.lacksGas && doGasSelection)
    throw refusal(`Unable to perform gas selection due to insufficient SUI balance for ${sender}`);

  const version = 2 ** 30;
  const draft = new Draft(chain, { digest, version, checkpoint, sender });
  const isMock = prediction.mockGas ?? (payment.length === 0 && !doGasSelection);
  const gasCoin = (!isMock && view.object(payment[0])) || madeUpCoin(draft, sender, isMock);
  const gas = gasCoin.id;
  prediction.write?.(Object.assign(draft, { gasId: gas }));
  draft.payFee(gas);
  const changes = draft
    .changes()
    .map((it) => (it.id === gas ? { ...it, input: gasCoin, operation: 'None' } : it));
  const { events } = draft;
  const status = prediction.error && abortStatus(prediction.error);
  const effects = () => effectsBytes(digest, changes, version, { gas, events, status });
  const tx = { digest, sender, changes, events, effects, checkpoint, timestamp: 0 };
  const nothing = { abortCode: null, identifier: null, module: null, function: null };
  const failure = prediction.error && { executionError: { ...nothing, ...prediction.error } };
  return { effects: { ...effectsNode(view, tx, { isStored: false }), ...failure } };
}

function madeUpCoin(draft: Draft, sender: string, isMock: boolean): StoredObject {
  const value = { balance: isMock ? '1000000000000000' : '50000000000' };
  const id = isMock ? MOCK_GAS : undefined;
  draft.create({ id, type: GAS_COIN, owner: { AddressOwner: sender }, value });
  return draft.changes()[0].output!;
}

function abortStatus({ module, function: called, abortCode }) {
  const place = { module: { address: '0x0', name: module?.name ?? 'm' }, function: 0 };
  const location = { ...place, instruction: 0, functionName: called?.name ?? null };
  return { Failure: { error: { MoveAbort: [location, abortCode ?? 0] }, command: 0 } };
}

/** For the few calls that the localnet runs itself. */
function interpreted(chain: Chain, bytes: Uint8Array): Prediction | null {
  try {
    const write = chain.interpret(bcs.TransactionData.parse(bytes).V1.kind.ProgrammableTransaction);
    if (write) checkInputs(chain, bytes);
    return write && { write };
  } catch (error) {
    if (error instanceof Abort) return { error: { message: `Move abort in ${error.message}` } };
    throw refusal(`Error checking transaction input objects: ${error.message}`);
  }
}

/** The SDK's protobuf reader refuses unknown fields and malformed values, as the node does. */
function readTransaction(json) {
  try {
    const { bcs: whole, sender, gasPayment, kind } = GrpcTypes.Transaction.fromJson(json);
    if (whole?.value) {
      const data = bcs.TransactionData.parse(whole.value).V1;
      const digest = digestOf('TransactionData', whole.value);
      return {
        digest,
        sender: data.sender,
        payment: data.gasData.payment.map(({ objectId }) => objectId),
        bytes: whole.value,
      };
    }
    if (!sender || kind?.data.oneofKind !== 'programmableTransaction')
      throw new Error('it needs a sender and a programmable transaction');
    const digest = digestOf('Unresolved', Buffer.from(JSON.stringify(json)));
    // With no inputs, the standard library has nothing that it could change.
    const { inputs, commands } = kind.data.programmableTransaction;
    const isIdle =
      inputs.length === 0 &&
      commands.length > 0 &&
      commands.every(({ command }) => /^0x0*1$/.test(command.moveCall?.package));
    return {
      digest,
      sender,
      isIdle,
      payment: gasPayment?.objects.map(({ objectId }) => objectId) ?? [],
    };
  } catch (error) {
    throw refusal(`Invalid transaction: ${error.message}`);
  }
}
