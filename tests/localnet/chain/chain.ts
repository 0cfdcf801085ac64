import { fromBase58, toHex } from '@mysten/bcs';
import { bcs } from '@mysten/sui/bcs';
import { Inputs, TransactionDataBuilder, Transaction } from '@mysten/sui/transactions';
import { normalizeSuiAddress } from '@mysten/sui/utils';
import { Draft } from './draft';
import { addressOf, digestOf } from './hashes';
import { checkInputs, GAS_PRICE } from './input-checks';
import { readLayout, type Layout } from './layouts';
import {
  effectsBytes,
  GAS_COIN,
  objectDigest,
  once,
  type StoredObject,
  type StoredTransaction,
} from './records';
import { viewOf, type Blindness } from './view';

const GENESIS_TIME = Date.parse('2025-03-03T09:00:00Z');
const CHECKPOINT_MS = 11 * 3_600_000 + 437_000;

// TransactionData V1 of kind Genesis with no objects: zero sender, no gas, price 1, no expiry.
const GENESIS_BYTES = Buffer.from(`000200${'00'.repeat(65)}01${'00'.repeat(16)}`, 'hex');

/** Every version of every object, and every transaction. Each transaction is one checkpoint. */
export class Chain {
  readonly objects = new Map<string, StoredObject[]>();
  readonly removedAt = new Map<string, number>();
  readonly lineages = new Map<string, StoredObject[]>();
  readonly children = new Map<string, string[]>();
  readonly transactions = new Map<string, StoredTransaction>();
  /** Runs a transaction's commands where the localnet can, and gives what they write; else null. */
  interpret: (programmable) => ((draft: Draft) => void) | null = () => null;
  readonly genesisDigest: string;
  readonly id: string;
  checkpoint = 0;
  readonly #layouts = new Map<string, Layout>();

  constructor(genesisDigest: string) {
    this.genesisDigest = genesisDigest;
    this.id = toHex(fromBase58(genesisDigest).slice(0, 4));
  }

  view(blindness: Blindness = {}) {
    return viewOf(this, blindness);
  }

  live(id: string): StoredObject {
    const object = this.view().object(normalizeSuiAddress(id));
    if (!object) throw new Error(`There is no object ${id} on this chain.`);
    return object;
  }

  layout(type: string): Layout {
    if (!this.#layouts.has(type)) this.#layouts.set(type, readLayout(this, type));
    return this.#layouts.get(type)!;
  }

  timeAt(checkpoint: number): number {
    return Math.min(GENESIS_TIME + checkpoint * CHECKPOINT_MS, Date.now());
  }

  /** Writes objects at fixed IDs as part of genesis, so every view has always had them. */
  atGenesis(write: (draft: Draft) => void): void {
    const digest = digestOf('TransactionData', GENESIS_BYTES);
    const draft = new Draft(this, { digest, version: 1, checkpoint: 0 });
    write(draft);
    if (this.transactions.has(digest)) {
      for (const { output } of draft.changes()) this.store(output!);
      return;
    }
    const changes = draft.changes();
    this.record({
      digest,
      bytes: GENESIS_BYTES,
      sender: normalizeSuiAddress('0x0'),
      checkpoint: 0,
      timestamp: GENESIS_TIME,
      changes,
      calls: [],
      effects: once(() => effectsBytes(digest, changes, 1)),
    });
  }

  /** Writes objects at fixed IDs, as a transaction did that the node no longer has. */
  longAgo(write: (draft: Draft) => void): void {
    const sender = addressOf(`founder ${this.objects.size}`);
    const bytes = this.build(new Transaction(), sender).build();
    const digest = digestOf('TransactionData', bytes);
    const draft = new Draft(this, { digest, version: 1, checkpoint: 0 });
    write(draft);
    const changes = draft.changes();
    const effects = once(() => effectsBytes(digest, changes, 1));
    const when = { checkpoint: 0, timestamp: GENESIS_TIME };
    this.record({ digest, bytes, sender, ...when, changes, calls: [], effects, pruned: true });
  }

  /** The bytes that a wallet would be asked to sign, with object references and gas filled in. */
  build(tx: Transaction, sender: string): TransactionDataBuilder {
    // A coin for each checkpoint keeps IDs the same from run to run, whatever was signed before.
    const gasId = addressOf(`gas ${this.id} ${this.checkpoint} ${sender}`);
    if (!this.objects.has(gasId)) {
      const owner = { AddressOwner: sender };
      const coin = { id: gasId, type: GAS_COIN, owner, value: { balance: '50000000000' } };
      this.atGenesis((draft) => draft.create(coin));
    }
    const data = tx.getData();
    const payment = [reference(this.live(gasId))];
    return TransactionDataBuilder.restore({
      ...data,
      sender,
      gasData: { owner: sender, price: String(GAS_PRICE), budget: '500000000', payment },
      inputs: data.inputs.map((input) =>
        input.UnresolvedObject ? objectInput(this.live(input.UnresolvedObject.objectId)) : input,
      ),
    });
  }

  /** No Move code runs: `write` says what the transaction does to objects. */
  execute(tx: Transaction, sender: string, write: (draft: Draft) => void = () => {}): string {
    return this.executeBuilt(this.build(tx, sender), write);
  }

  executeBuilt(data: TransactionDataBuilder, write: (draft: Draft) => void): string {
    const [sender, bytes] = [data.sender!, data.build()];
    const digest = digestOf('TransactionData', bytes);
    const gasId = data.gasData.payment![0].objectId;
    const inputs = data.inputs
      .flatMap(({ Object: o }) => (o?.ImmOrOwnedObject ?? o?.SharedObject)?.objectId ?? [])
      .concat(gasId)
      .map((id) => this.live(id))
      .filter(({ owner }) => !('Immutable' in owner));
    const version = Math.max(...inputs.map((input) => input.version)) + 1;
    const checkpoint = this.checkpoint + 1;

    const draft = new Draft(this, { digest, version, checkpoint, sender });
    for (const { id } of inputs) draft.update(id);
    write(draft);
    draft.payFee(gasId);
    const { events } = draft;
    const changes = draft.changes();
    this.checkpoint = checkpoint;
    this.record({
      digest,
      bytes,
      sender,
      checkpoint,
      timestamp: this.timeAt(checkpoint),
      changes,
      calls: callsOf(data.commands),
      events,
      effects: once(() => effectsBytes(digest, changes, version, { gas: gasId, events })),
    });
    return digest;
  }

  /** Executes bytes that the product made, as if their sender had signed them. */
  submit(bytes: Uint8Array): string {
    checkInputs(this, bytes);
    const write = this.interpret(bcs.TransactionData.parse(bytes).V1.kind.ProgrammableTransaction);
    if (!write) throw new Error('The localnet cannot run these commands.');
    return this.executeBuilt(TransactionDataBuilder.fromBytes(bytes), write);
  }

  record(tx: StoredTransaction): void {
    this.transactions.set(tx.digest, tx);
    for (const { id, output } of tx.changes) {
      if (output) this.store(output);
      else this.removedAt.set(id, tx.checkpoint);
    }
  }

  store(object: StoredObject): void {
    const parent = object.owner.ObjectOwner;
    if (parent && !this.objects.has(object.id)) append(this.children, parent, object.id);
    append(this.objects, object.id, object);
    if (object.package) append(this.lineages, object.package.originalId, object);
  }
}

export const callsOf = (commands): string[] =>
  commands.flatMap(({ MoveCall: c }) => (c ? `${c.package}::${c.module}::${c.function}` : []));

function append<T>(lists: Map<string, T[]>, key: string, item: T) {
  if (!lists.has(key)) lists.set(key, []);
  lists.get(key)!.push(item);
}

function reference(object: StoredObject) {
  return { objectId: object.id, version: String(object.version), digest: objectDigest(object) };
}

function objectInput(object: StoredObject) {
  const shared = object.owner.Shared;
  if (!shared) return Inputs.ObjectRef(reference(object));
  return Inputs.SharedObjectRef({ objectId: object.id, mutable: true, ...shared });
}
