import { Transaction } from '@mysten/sui/transactions';
import type { Dump } from '../build/compiler';
import type { Chain } from '../chain/chain';
import type { Draft } from '../chain/draft';
import { ACCOUNT } from '../chain/objects';
import type { Release } from '../chain/packages';
import { fromVecMap, vecMap } from '../chain/values';
import type { Deployment } from './deployment';
import { parseName } from './names';

export type Metadata = Record<string, string>;
export type Registry = ReturnType<typeof registryActions>;

const PUBLISH_COMMANDS_IN_A_TRANSACTION = 5;

export function registryActions(chain: Chain, deployment: Deployment) {
  const { metadata: infoPackage, core, registry, table } = deployment;
  const links = new Map<string, { infoId: string; recordId: string; owner: string }>();

  function link(name: string) {
    if (!links.has(name)) throw new Error(`${name} is not registered.`);
    return links.get(name)!;
  }

  function createInfo(draft: Draft, name: string, { id, capId, publisher }, metadata: Metadata) {
    const colours = { gradient_from: 'E0E1EC', gradient_to: 'BDBFEC', text_color: '030F1C' };
    return draft.create({
      type: `${infoPackage}::package_info::PackageInfo`,
      owner: { AddressOwner: publisher },
      value: {
        display: { ...colours, name, uri_encoded_name: encodeURIComponent(name) },
        upgrade_cap_id: capId,
        package_address: id,
        metadata: vecMap(metadata),
        git_versioning: { id: draft.newId(), size: 0 },
      },
    });
  }

  function writeRecord(draft: Draft, name: string, appInfo: object | null, metadata: Metadata) {
    if (links.has(name)) throw new Error(`${name} is already registered.`);
    const id = draft.newId();
    const ids = { app_cap_id: id, ns_nft_id: id, storage: id };
    const value = { ...ids, app_info: appInfo, networks: vecMap({}), metadata: vecMap(metadata) };
    return draft.setField(
      table,
      { type: `${core}::name::Name`, value: parseName(name)!.key },
      { type: `${core}::app_record::AppRecord`, value },
    );
  }

  function list(draft: Draft, name: string, release, metadata: Metadata, defaultName: boolean) {
    const infoId = createInfo(draft, name, release, defaultName ? { default: name } : {});
    const appInfo = {
      package_info_id: infoId,
      package_address: release.id,
      upgrade_cap_id: release.capId,
    };
    const recordId = writeRecord(draft, name, appInfo, metadata);
    links.set(name, { infoId, recordId, owner: release.publisher });
    return infoId;
  }

  function registering(
    tx: Transaction,
    names: string[],
    sender: string,
    write: (d: Draft) => void,
  ) {
    for (const name of names) {
      const target = `${core}::move_registry::register`;
      tx.moveCall({ target, arguments: [tx.object(registry), tx.pure.string(name)] });
    }
    const size = Number(chain.live(registry).move!.json().registry.size) + names.length;
    chain.execute(tx, sender, (draft) => {
      write(draft);
      draft.update(registry, { value: { registry: { id: table, size } } });
    });
  }

  /** Sets keys of the PackageInfo's metadata in one new object version. Null removes a key. */
  function setMetadata(name: string, changes: Record<string, string | null>): string {
    const { infoId, owner } = link(name);
    const metadata = new Map(Object.entries(metadataOf(name)));
    const tx = new Transaction();
    const call = (action: string, ...texts: string[]) =>
      tx.moveCall({
        target: `${infoPackage}::package_info::${action}`,
        arguments: [tx.object(infoId), ...texts.map((text) => tx.pure.string(text))],
      });
    tx.object(infoId);
    for (const [key, value] of Object.entries(changes)) {
      if (metadata.delete(key)) call('unset_metadata', key);
      if (value === null) continue;
      metadata.set(key, value);
      call('set_metadata', key, value);
    }
    const value = { metadata: vecMap(Object.fromEntries(metadata)) };
    return chain.execute(tx, owner, (draft) => draft.update(infoId, { value }));
  }

  const metadataOf = (name: string): Metadata =>
    fromVecMap(chain.live(link(name).infoId).move!.json().metadata);

  return {
    metadataOf,
    setMetadata,
    packageInfoOf: (name: string) => link(name).infoId,
    setDefaultName: (name: string, to: string | null = name) => setMetadata(name, { default: to }),

    /** Makes a PackageInfo, links the name to it and gives its ID. The cap must still exist. */
    register(release: Release, name: string, { defaultName = false, metadata = {} } = {}): string {
      const tx = new Transaction();
      const target = `${infoPackage}::package_info`;
      const info = tx.moveCall({ target: `${target}::new`, arguments: [tx.object(release.capId)] });
      const recipient = tx.pure.address(release.publisher);
      tx.moveCall({ target: `${target}::transfer`, arguments: [info, recipient] });
      const latest = { ...release, id: chain.live(release.capId).move!.json().package };
      registering(tx, [name], release.publisher, (draft) => {
        list(draft, name, latest, metadata, defaultName);
      });
      return link(name).infoId;
    },

    /** A name with no package behind it. */
    reserve(name: string): void {
      registering(new Transaction(), [name], ACCOUNT, (d) => writeRecord(d, name, null, {}));
    },

    /** Publishes `dump` once for each name and registers it. Gives the package IDs. */
    registerMany(names: string[], dump: Dump, { defaultName = false } = {}): string[] {
      const ids: string[] = [];
      for (let start = 0; start < names.length; start += PUBLISH_COMMANDS_IN_A_TRANSACTION) {
        const batch = names.slice(start, start + PUBLISH_COMMANDS_IN_A_TRANSACTION);
        const tx = new Transaction();
        batch.forEach(() => tx.publish(dump));
        registering(tx, batch, ACCOUNT, (draft) => {
          for (const name of batch) {
            const release = {
              id: draft.addPackage(dump),
              capId: draft.newId(),
              publisher: ACCOUNT,
            };
            list(draft, name, release, {}, defaultName);
            ids.push(release.id);
          }
        });
      }
      return ids;
    },

    /** Replaces the metadata of the name itself, as against its PackageInfo's. */
    setAppMetadata(name: string, metadata: Metadata): string {
      const { recordId, owner } = link(name);
      const tx = new Transaction();
      tx.object(registry);
      const value = { ...chain.live(recordId).move!.json().value, metadata: vecMap(metadata) };
      return chain.execute(tx, owner, (draft) => draft.update(recordId, { value: { value } }));
    },

    setGitInfo(name: string, version: number, { repository, path, tag }): string {
      const { infoId, owner } = link(name);
      const tx = new Transaction();
      const table = chain.live(infoId).move!.json().git_versioning.id;
      if (
        chain
          .view()
          .children(table)
          .some(({ move }) => Number(move!.json().name) === version)
      ) {
        tx.moveCall({
          target: `${infoPackage}::package_info::unset_git_versioning`,
          arguments: [tx.object(infoId), tx.pure.u64(version)],
        });
      }
      const texts = [repository, path, tag].map((text) => tx.pure.string(text));
      const git = tx.moveCall({ target: `${infoPackage}::git::new`, arguments: texts });
      tx.moveCall({
        target: `${infoPackage}::package_info::set_git_versioning`,
        arguments: [tx.object(infoId), tx.pure.u64(version), git],
      });
      const data = chain.build(tx, owner);
      return chain.executeBuilt(data, chain.interpret(data)!);
    },
  };
}
