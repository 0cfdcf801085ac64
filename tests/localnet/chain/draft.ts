import { deriveDynamicFieldID } from '@mysten/sui/utils';
import type { Dump } from '../build/compiler';
import type { Chain } from './chain';
import { newEvent, type StoredEvent } from './events';
import { derivedId } from './hashes';
import { storeModule } from './modules';
import { FEE, objectBytes, once, type Change, type Owner, type StoredObject } from './records';
import { codec } from './values';

export interface NewObject {
  type: string;
  /** The fields but `id`, in the JSON form of Sui's GraphQL. */
  value: object;
  owner: Owner | 'shared';
  id?: string;
}

interface Stamp {
  digest: string;
  version: number;
  checkpoint: number;
  sender?: string;
}

/** The changes that one transaction makes. */
export class Draft {
  readonly #chain: Chain;
  readonly #stamp: Stamp;
  readonly #changes = new Map<string, Change>();
  #counter = 0;
  readonly events: StoredEvent[] = [];

  constructor(chain: Chain, stamp: Stamp) {
    this.#chain = chain;
    this.#stamp = stamp;
  }

  changes(): Change[] {
    return [...this.#changes.values()].sort((a, b) => (a.id < b.id ? -1 : 1));
  }

  newId(): string {
    return derivedId(this.#stamp.digest, this.#counter++);
  }

  create({ type, value, owner, id = this.newId() }: NewObject): string {
    this.#write({ id, owner: this.#owner(owner), move: this.#move(type, { id, ...value }) });
    return id;
  }

  update(id: string, change: Partial<Pick<NewObject, 'value' | 'owner'>> = {}): void {
    const { move, owner } = this.#changes.get(id)?.output ?? this.#chain.live(id);
    this.#write({
      id,
      owner: this.#owner(change.owner ?? owner),
      move: change.value ? this.#move(move!.type, { ...move!.json(), ...change.value }) : move,
    });
  }

  remove(id: string, how: 'deleted' | 'wrapped'): void {
    const operation = how === 'deleted' ? 'Deleted' : 'None';
    this.#changes.set(id, { id, input: this.#chain.live(id), output: null, operation });
  }

  /** Adds to a coin's amount, or takes from it. */
  credit(coinId: string, amount: bigint): void {
    const { move } = this.#changes.get(coinId)?.output ?? this.#chain.live(coinId);
    this.update(coinId, { value: { balance: String(BigInt(move!.json().balance) + amount) } });
  }

  payFee(gasId: string): void {
    this.credit(gasId, -FEE);
  }

  emit(type: string, value: object): void {
    const layout = this.#chain.layout(type);
    const contents = codec(layout).serialize(value).toBytes();
    this.events.push(newEvent(layout.type, contents, this.#stamp.sender!));
  }

  /** Adds or replaces a dynamic field, and gives its ID. */
  setField(parent: string, name: { type: string; value }, field: { type: string; value }): string {
    const key = codec(this.#chain.layout(name.type)).serialize(name.value).toBytes();
    return this.create({
      id: deriveDynamicFieldID(parent, name.type, key),
      type: `0x2::dynamic_field::Field<${name.type},${field.type}>`,
      value: { name: name.value, value: field.value },
      owner: { ObjectOwner: parent },
    });
  }

  addPackage(dump: Dump, { id = this.newId(), replaces = '' } = {}): string {
    const previous = replaces ? this.#chain.live(replaces).package! : null;
    const originalId = previous?.originalId ?? id;
    const version = Number(previous?.version ?? 0) + 1;
    const modules = dump.modules.map((module) => storeModule(module, originalId));
    const origin = (moduleName: string, datatypeName: string) =>
      previous?.typeOriginTable.find(
        (o) => o.moduleName === moduleName && o.datatypeName === datatypeName,
      ) ?? { moduleName, datatypeName, package: id };
    const linkage = dump.dependencies.map((upgradedId) => {
      const dependency = this.#chain.live(upgradedId).package!;
      return [dependency.originalId, { upgradedId, upgradedVersion: dependency.version }] as const;
    });
    this.#write({
      id,
      version,
      owner: { Immutable: true },
      package: {
        id,
        originalId,
        version: String(version),
        moduleMap: new Map(modules.map(({ name, bytes }) => [name, bytes])),
        typeOriginTable: modules.flatMap((m) => m.datatypes.map((name) => origin(m.name, name))),
        linkageTable: new Map(linkage),
      },
    });
    return id;
  }

  #owner(owner: NewObject['owner']): Owner {
    return owner === 'shared' ? { Shared: { initialSharedVersion: this.#stamp.version } } : owner;
  }

  #move(type: string, value: object): StoredObject['move'] {
    const layout = this.#chain.layout(type);
    const contents = once(() => codec(layout).serialize(value, { maxSize: 256_000 }).toBytes());
    return {
      type: layout.type,
      contents,
      json: once(() => codec(layout).parse(contents())),
      hasPublicTransfer: () => layout.abilities!.includes('Store'),
    };
  }

  #write(fields: Pick<StoredObject, 'id' | 'owner'> & Partial<StoredObject>): void {
    const { digest, version, checkpoint } = this.#stamp;
    const output: StoredObject = {
      version,
      checkpoint,
      previousTransaction: digest,
      bytes: once(() => objectBytes(output)),
      ...fields,
    };
    const input = this.#chain.objects.get(output.id)?.at(-1) ?? null;
    const operation = input ? 'None' : 'Created';
    this.#changes.set(output.id, { id: output.id, input, output, operation });
  }
}
