import { bcs } from '@mysten/sui/bcs';
import { deriveDynamicFieldID } from '@mysten/sui/utils';
import { fromVecMap } from '../chain/values';
import type { View } from '../chain/view';
import { nameText } from '../registry/names';
import type { World } from '../world';

export interface Row {
  name: string;
  metadata: Record<string, string>;
  infoId: string | null;
}

export type Index = ReturnType<typeof buildIndex>;

const latest = new WeakMap<World, { checkpoint: number; index: Index }>();

/** What MVR's indexer would hold after reading the chain as far as the view goes. */
export function indexOf(world: World, view: View = world.chain.view()): Index {
  if (latest.get(world)?.checkpoint !== view.checkpoint) {
    const upToDate = world.chain.view({ checkpoint: view.checkpoint });
    latest.set(world, { checkpoint: view.checkpoint, index: buildIndex(world, upToDate) });
  }
  return latest.get(world)!.index;
}

function buildIndex(world: World, view: View) {
  const rows = new Map<string, Row>();
  const defaultNames = new Map<string, string>();
  const infoOf = (row?: Row) => (row?.infoId ? view.object(row.infoId)?.move!.json() : undefined);
  const originalOf = (id: string) => view.object(id)?.package?.originalId;

  for (const field of view.children(world.deployment.table)) {
    const { name, value } = field.move!.json();
    const infoId = value.app_info?.package_info_id ?? null;
    const row = { name: nameText(name), metadata: fromVecMap(value.metadata), infoId };
    rows.set(row.name, row);
    const info = infoOf(row);
    const originalId = info && originalOf(info.package_address);
    if (originalId && fromVecMap(info.metadata).default === row.name) {
      defaultNames.set(originalId, row.name);
    }
  }

  function gitInfo(table: string, version: number) {
    const id = deriveDynamicFieldID(table, 'u64', bcs.u64().serialize(version).toBytes());
    const git = view.object(id)?.move!.json().value;
    return git ? { repository_url: git.repository, path: git.path, tag: git.tag } : null;
  }

  return {
    view,
    rows,
    defaultName: (id: string) => defaultNames.get(originalOf(id) ?? ''),

    nameRecord({ name, version }: { name: string; version?: number }) {
      const info = infoOf(rows.get(name));
      const lineage = info ? view.lineage(info.package_address) : [];
      const found = lineage.findLast((p) => (version ?? p.version) === p.version);
      if (!found) return null;
      const metadata = jsonb(fromVecMap(info.metadata));
      return {
        name,
        metadata: jsonb(rows.get(name)!.metadata),
        package_info: {
          id: info.id,
          git_table_id: info.git_versioning.id,
          default_name: metadata.default ?? null,
          metadata,
        },
        git_info: gitInfo(info.git_versioning.id, found.version),
        version: found.version,
        package_address: found.id,
      };
    },
  };
}

// The order in which keys were set does not survive the database: `_10` comes before `_2`.
const jsonb = (map: Record<string, string>) =>
  Object.fromEntries(Object.entries(map).sort(([a], [b]) => (a < b ? -1 : 1)));
