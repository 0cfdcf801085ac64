import { bcs } from '@mysten/sui/bcs';
import { GrpcTypes } from '@mysten/sui/grpc';
import type { Chain } from '../chain/chain';
import { Draft } from '../chain/draft';
import { digestOf } from '../chain/hashes';
import { checkInputs } from '../chain/input-checks';
import { effectsBytes, GAS_COIN } from '../chain/records';
import type { View } from '../chain/view';
import { Abort } from '../registry/interpreter';
import { refusal } from './limits';
import { effectsNode } from './transaction';

const MOCK_GAS = `0x${'f'.repeat(64)}`;

interface Prediction {
  /** No Move code runs: this says what the transaction would do to objects. */
  write?: (draft: Draft) => void;
  /** The fields of an `ExecutionError`. */
  error?: object;
  /** Pay with the made-up coin, as a node that selects no gas does. */
  mockGas?: boolean;
}

const predictions = new WeakMap<Chain, Prediction>();

/** Sets the answer to every simulation of a transaction that the chain has not executed. */
export function predict(chain: Chain, prediction: Prediction | null): void {
  if (prediction) predictions.set(chain, prediction);
  else predictions.delete(chain);
}

export function simulationNode(view: View, { transaction, doGasSelection = false }) {
  const { digest, sender, hasGas, bytes, isIdle } = readTransaction(transaction);
  const executed = view.transaction(digest);
  if (executed) return { effects: effectsNode(view, executed) };
  const prediction =
    predictions.get(view.chain) ?? (bytes ? interpreted(view.chain, bytes) : isIdle && {});
  if (!prediction) throw refusal('Error checking transaction input objects');

  const version = 2 ** 30;
  const draft = new Draft(view.chain, { digest, version, checkpoint: view.checkpoint });
  const owner = { AddressOwner: sender };
  const isMock = prediction.mockGas ?? (!hasGas && !doGasSelection);
  const balance = isMock ? '1000000000000000' : '50000000000';
  const gasId = draft.create({
    id: isMock ? MOCK_GAS : undefined,
    type: GAS_COIN,
    owner,
    value: { balance },
  });
  const [{ output: gasCoin }] = draft.changes();
  prediction.write?.(Object.assign(draft, { gasId }));
  const changes = draft
    .changes()
    .map((it) => (it.id === gasId ? { ...it, input: gasCoin, operation: 'None' } : it));
  const effects = () => effectsBytes(digest, changes, version, gasId);
  const tx = { digest, sender, changes, effects, checkpoint: view.checkpoint, timestamp: 0 };
  const nothing = { abortCode: null, identifier: null, module: null, function: null };
  const failure = prediction.error && {
    status: 'FAILURE',
    executionError: { ...nothing, ...prediction.error },
  };
  return { effects: { ...effectsNode(view, tx, { isStored: false }), ...failure } };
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
        hasGas: data.gasData.payment.length > 0,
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
    return { digest, sender, isIdle, hasGas: Boolean(gasPayment?.objects.length) };
  } catch (error) {
    throw refusal(`Invalid transaction: ${error.message}`);
  }
}
