import { Transaction } from '@mysten/sui/transactions';
import { normalizeSuiAddress } from '@mysten/sui/utils';
import { compile, type Dump } from '../build/compiler';
import {
  FRAMEWORK,
  packageFiles,
  readModules,
  snapshotOf,
  type Snapshot,
  type Source,
} from '../build/sources';
import type { Chain } from './chain';
import { addressOf } from './hashes';
import { UPGRADE_CAP } from './records';

/** One version of a package, and where it came from. */
export interface Release {
  id: string;
  originalId: string;
  version: number;
  transaction: string;
  capId: string;
  publisher: string;
  source: Source;
  dump: Dump;
  /** The commit that was built. */
  snapshot: Snapshot;
  /** The commit after it, whose `Move.toml` has the addresses. Dependants pin this one. */
  published: Snapshot;
}

export async function installFramework(chain: Chain): Promise<void> {
  const system = packageFiles({ name: 'sui_system', modules: readModules('sui_system') });
  const [std, sui] = Object.values(FRAMEWORK);
  // The compiler zeroes the root package's named address, yet wants UID to be at 0x2.
  const numbered = sui['sources/sui.move'].replace(/(?<![\w:])sui::(?=\w)/g, '0x2::');
  for (const [index, files] of [std, { ...sui, 'sources/sui.move': numbered }, system].entries()) {
    const dump = await compile(files);
    const id = normalizeSuiAddress(String(index + 1));
    chain.atGenesis((draft) => draft.addPackage(dump, { id }));
  }
}

/** Publishing and upgrading. `snapshots` collects every commit, as GitHub would hold them. */
export function packageActions(chain: Chain, snapshots: Snapshot[], network: string) {
  async function build(source: Source, version: number) {
    const repository = source.repository ?? `https://github.com/example-org/${source.name}`;
    const publisher = addressOf(repository.slice(0, repository.lastIndexOf('/')));
    const config = { network: network === 'local' ? 'localnet' : network, owner: publisher };
    const files = {
      ...packageFiles(source),
      ...(!source.unrecorded && { 'mvr.config.json': JSON.stringify(config, null, 2) }),
    };
    const snapshot = snapshotOf(repository, 'move', `v${version}.0.0`, files);
    return {
      source,
      version,
      snapshot,
      publisher,
      dump: await compile(packageFiles(source), snapshots),
    };
  }

  function released(release: Omit<Release, 'published'>): Release {
    const { repository, path, tag } = release.snapshot;
    const files = packageFiles(release.source, release);
    const published = snapshotOf(repository, path, `${tag}-published`, files);
    snapshots.push(release.snapshot, ...(release.source.unrecorded ? [] : [published]));
    return { ...release, published };
  }

  async function prepareUpgrade(previous: Release, changes: Partial<Source>) {
    const cap = chain.live(previous.capId).move!.json();
    const built = await build({ ...previous.source, ...changes }, Number(cap.version) + 1);
    const tx = new Transaction();
    const { modules, dependencies, digest } = built.dump;
    const ticket = tx.moveCall({
      target: '0x2::package::authorize_upgrade',
      arguments: [tx.object(cap.id), tx.pure.u8(cap.policy), tx.pure.vector('u8', digest)],
    });
    const receipt = tx.upgrade({ modules, dependencies, package: cap.package, ticket });
    tx.moveCall({
      target: '0x2::package::commit_upgrade',
      arguments: [tx.object(cap.id), receipt],
    });
    return { tx, built, replaces: cap.package };
  }

  function deploy(built, immutable: boolean) {
    const tx = new Transaction();
    const cap = tx.publish(built.dump);
    if (immutable) tx.moveCall({ target: '0x2::package::make_immutable', arguments: [cap] });
    else tx.transferObjects([cap], built.publisher);
    let [id, capId] = ['', ''];
    const transaction = chain.execute(tx, built.publisher, (draft) => {
      id = draft.addPackage(built.dump);
      capId = draft.newId();
      if (immutable) return;
      const value = { package: id, version: 1, policy: 0 };
      const owner = { AddressOwner: built.publisher };
      draft.create({ id: capId, type: UPGRADE_CAP, value, owner });
    });
    return { ...built, id, originalId: id, transaction, capId };
  }

  return {
    /** With `immutable`, the same transaction destroys the cap, so that no effects list it. */
    async publish(source: Source, { immutable = false } = {}): Promise<Release> {
      return released(deploy(await build(source, 1), immutable));
    },

    /** A stranger publishes the same bytes again, and keeps the cap. The repository hears nothing of it. */
    copy(original: Release): Release {
      return deploy({ ...original, version: 1, publisher: addressOf('stranger') }, false);
    },

    async upgrade(previous: Release, changes: Partial<Source> = {}): Promise<Release> {
      const { tx, built, replaces } = await prepareUpgrade(previous, changes);
      const { originalId, capId } = previous;
      let id = '';
      const transaction = chain.execute(tx, previous.publisher, (draft) => {
        id = draft.addPackage(built.dump, { replaces });
        draft.update(capId, { value: { package: id, version: built.version } });
      });
      return released({ ...built, id, originalId, transaction, capId });
    },

    /** The bytes of an upgrade that nobody has signed yet. */
    async unsignedUpgrade(previous: Release, changes: Partial<Source> = {}): Promise<Uint8Array> {
      const { tx } = await prepareUpgrade(previous, changes);
      return chain.build(tx, previous.publisher).build();
    },
  };
}
