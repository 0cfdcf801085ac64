import { bcs, TypeTagSerializer } from '@mysten/sui/bcs';
import { normalizeStructTag } from '@mysten/sui/utils';
import { eventsBytes, type StoredEvent } from './events';
import { digestOf } from './hashes';

export type Owner = typeof bcs.Owner.$inferInput;
export type PackageData = typeof bcs.MovePackage.$inferType;

export const COIN = normalizeStructTag('0x2::coin::Coin');
export const SUI = normalizeStructTag('0x2::sui::SUI');
export const GAS_COIN = `${COIN}<${SUI}>`;
export const STAKE = normalizeStructTag('0x3::staking_pool::StakedSui');
export const UPGRADE_CAP = normalizeStructTag('0x2::package::UpgradeCap');

/** One version of an object. Bytes are made on first use, which keeps large worlds cheap. */
export interface StoredObject {
  id: string;
  version: number;
  owner: Owner;
  previousTransaction: string;
  checkpoint: number;
  bytes(): Uint8Array;
  move?: { type: string; json(); contents(): Uint8Array; hasPublicTransfer(): boolean };
  package?: PackageData & { originalId: string };
}

export interface Change {
  id: string;
  input: StoredObject | null;
  output: StoredObject | null;
  operation: 'None' | 'Created' | 'Deleted';
}

export interface StoredTransaction {
  digest: string;
  bytes: Uint8Array;
  sender: string;
  checkpoint: number;
  timestamp: number;
  changes: Change[];
  effects(): Uint8Array;
  events?: StoredEvent[];
  /** `package::module::function` of each Move call. */
  calls: string[];
  /** Base64. Only a transaction that a test gives some has any. */
  signatures?: string[];
  pruned?: boolean;
}

export function once<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => (made ??= { value: make() }).value;
}

export const objectDigest = (object: StoredObject) => digestOf('Object', object.bytes());

export function objectBytes(object: StoredObject): Uint8Array {
  const { move, version, owner, previousTransaction } = object;
  const data = move
    ? {
        Move: {
          type: compactType(move.type),
          hasPublicTransfer: move.hasPublicTransfer(),
          version,
          contents: move.contents(),
        },
      }
    : { Package: object.package! };
  return bcs.Object.serialize({ data, owner, previousTransaction, storageRebate: 0 }).toBytes();
}

// Coins and stakes have forms of their own in an object's bytes.
function compactType(type: string) {
  if (type === GAS_COIN) return { GasCoin: true };
  if (type === STAKE) return { StakedSui: true };
  if (type.startsWith(`${COIN}<`)) return { Coin: type.slice(COIN.length + 1, -1) };
  return { Other: TypeTagSerializer.parseFromStr(type, true).struct };
}

export const GAS_USED = {
  computationCost: '750000',
  storageCost: '2964000',
  storageRebate: '978120',
  nonRefundableStorageFee: '9880',
};

export const FEE =
  BigInt(GAS_USED.computationCost) + BigInt(GAS_USED.storageCost) - BigInt(GAS_USED.storageRebate);

interface Run {
  /** The ID of the coin that paid. */
  gas?: string;
  events?: StoredEvent[];
  status?: typeof bcs.ExecutionStatus.$inferInput;
}

export function effectsBytes(digest: string, changes: Change[], version: number, run: Run = {}) {
  const { gas, events = [], status = { Success: true } } = run;
  const gasIndex = changes.findIndex(({ id }) => id === gas);
  const inputs = changes.flatMap(({ input }) => input?.previousTransaction ?? []);
  return bcs.TransactionEffects.serialize({
    V2: {
      status,
      executedEpoch: 0,
      gasUsed: GAS_USED,
      transactionDigest: digest,
      gasObjectIndex: gasIndex < 0 ? null : gasIndex,
      eventsDigest: events.length > 0 ? digestOf('TransactionEvents', eventsBytes(events)) : null,
      dependencies: [...new Set(inputs)],
      lamportVersion: version,
      changedObjects: changes.map(({ id, input, output, operation }) => [
        id,
        {
          inputState: input
            ? { Exist: [[input.version, objectDigest(input)], input.owner] }
            : { NotExist: true },
          outputState: outputState(output),
          idOperation: { [operation]: true },
        },
      ]),
      unchangedConsensusObjects: [],
      auxDataDigest: null,
    },
  }).toBytes();
}

function outputState(output: StoredObject | null) {
  if (!output) return { NotExist: true };
  return output.package
    ? { PackageWrite: [output.version, objectDigest(output)] }
    : { ObjectWrite: [objectDigest(output), output.owner] };
}
