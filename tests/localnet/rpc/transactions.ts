import { bcs } from '@mysten/sui/bcs';
import { normalizeSuiAddress } from '@mysten/sui/utils';
import { GAS_USED, objectDigest, SUI, type Change, type StoredTransaction } from '../chain/records';
import type { View } from '../chain/view';
import { onePage, rpcOwner, rpcType } from './objects';

// The explorer needs a well-formed signature to draw the page. Nothing checks it.
const SIGNATURE = Buffer.alloc(97).fill(1, 1).toString('base64');
const GAS_PAID = '-2735880';

const argument = ({ $kind, ...value }) => ($kind === 'GasCoin' ? $kind : value);

function command({ $kind, ...variants }) {
  const value = variants[$kind];
  const forms = {
    MoveCall: () => ({
      package: value.package,
      module: value.module,
      function: value.function,
      type_arguments: value.typeArguments.length > 0 ? value.typeArguments.map(rpcType) : undefined,
      arguments: value.arguments.map(argument),
    }),
    TransferObjects: () => [value.objects.map(argument), argument(value.address)],
    SplitCoins: () => [argument(value.coin), value.amounts.map(argument)],
    MergeCoins: () => [argument(value.destination), value.sources.map(argument)],
    MakeMoveVec: () => [value.type, value.elements.map(argument)],
    Publish: () => value.dependencies,
    Upgrade: () => [value.dependencies, value.package, argument(value.ticket)],
  };
  return { [$kind]: forms[$kind]() };
}

function input({ Pure, Object: object }) {
  if (Pure) return { type: 'pure', valueType: null, value: [...Buffer.from(Pure.bytes, 'base64')] };
  const objectType = object.SharedObject ? 'sharedObject' : 'immOrOwnedObject';
  return { type: 'object', objectType, ...object[object.$kind] };
}

function objectChange(sender: string, { id, input, output, operation }: Change) {
  const version = String((output ?? input)!.version);
  if (output?.package) {
    const modules = [...output.package.moduleMap.keys()];
    return { type: 'published', packageId: id, version, digest: objectDigest(output), modules };
  }
  const objectType = rpcType((output ?? input)!.move!.type);
  const common = { sender, objectType, objectId: id, version };
  if (!output) return { type: operation === 'Deleted' ? 'deleted' : 'wrapped', ...common };
  const state = { ...common, owner: rpcOwner(output.owner), digest: objectDigest(output) };
  if (!input) return { type: 'created', ...state };
  return { type: 'mutated', ...state, previousVersion: String(input.version) };
}

function transactionData({ bytes, sender, checkpoint }: StoredTransaction) {
  if (checkpoint === 0) {
    const gasData = { payment: [], owner: sender, price: '1', budget: '0' };
    return { transaction: { kind: 'Genesis', objects: [] }, sender, gasData };
  }
  const { kind, gasData } = bcs.TransactionData.parse(bytes).V1;
  const { inputs, commands } = kind.ProgrammableTransaction!;
  const programmable = { inputs: inputs.map(input), transactions: commands.map(command) };
  return { transaction: { kind: 'ProgrammableTransaction', ...programmable }, sender, gasData };
}

function describe(tx: StoredTransaction) {
  const data = { messageVersion: 'v1', ...transactionData(tx) };
  const owner = { AddressOwner: tx.sender };
  return {
    digest: tx.digest,
    timestampMs: String(tx.timestamp),
    checkpoint: String(tx.checkpoint),
    transaction: { data, txSignatures: [SIGNATURE] },
    effects: {
      messageVersion: 'v1',
      status: { status: 'success' },
      executedEpoch: '0',
      gasUsed: GAS_USED,
      transactionDigest: tx.digest,
      gasObject: { owner, reference: data.gasData.payment[0] },
    },
    events: [],
    objectChanges: tx.changes.map((change) => objectChange(tx.sender, change)),
    balanceChanges: [{ owner, coinType: rpcType(SUI), amount: GAS_PAID }],
  };
}

function matches(tx: StoredTransaction, filter): boolean {
  const object = filter?.InputObject ?? filter?.ChangedObject;
  const address = filter?.FromAddress ?? filter?.ToAddress;
  if (!object) return !address || tx.sender === address;
  const id = normalizeSuiAddress(object);
  return tx.changes.some((change) => change.id === id) || tx.calls.some((c) => c.startsWith(id));
}

export function transactionMethods(view: View) {
  // The explorer cannot draw a package whose transaction is pruned, so it gets an archive.
  function getTransaction(digest: string) {
    const tx = view.chain.transactions.get(digest);
    if (!tx) throw new Error(`Could not find the referenced transaction [${digest}].`);
    return describe(tx);
  }
  return {
    sui_getTransactionBlock: getTransaction,
    sui_multiGetTransactionBlocks: (digests: string[]) => digests.map(getTransaction),
    sui_getTotalTransactionBlocks: () => String(view.checkpoint + 1),
    suix_queryEvents: () => onePage([]),
    suix_queryTransactionBlocks(query, _cursor, limit) {
      const found = view.transactions().filter((tx) => matches(tx, query?.filter));
      return onePage(
        found
          .reverse()
          .slice(0, limit ?? 20)
          .map(describe),
      );
    },
  };
}
