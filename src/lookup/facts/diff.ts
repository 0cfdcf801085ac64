import { InputError } from '../../base/errors';
import { diffLinkage } from '../../sui/bytecode/diff-linkage';
import { diffModules } from '../../sui/bytecode/diff-modules';
import { nameModules } from '../../sui/bytecode/name-modules';
import { moduleIdentity } from '../../sui/bytecode/self-address';
import { isSystemPackage } from '../../sui/ids';
import type { Linkage, MovePackage } from '../../sui/package';
import type { Code } from '../../sui/transaction/transaction';
import type { Lookup } from '../lookup';
import { failureOf } from './failure';
import type { DiffView } from './views';

/** What changes on the way from one version of a lineage to another, forwards or back. */
export async function readDiff(lookup: Lookup, from: string, to: string): Promise<DiffView> {
  // Its versions share one ID, so two IDs cannot say which are meant.
  if (isSystemPackage(from) && from === to) {
    throw new InputError('Versions of a system package cannot be compared.');
  }
  const [before, after] = await Promise.all([lookup.movePackage(from), lookup.movePackage(to)]);
  if (originalIdOf(before) !== originalIdOf(after)) {
    throw new InputError(`${from} and ${to} are not versions of one package.`);
  }
  return {
    from: { packageId: from, version: before.version },
    to: { packageId: to, version: after.version },
    ...diffModules(before.modules, after.modules),
    dependencies: diffLinkage(before.linkage, after.linkage),
  };
}

export interface UpgradeDiff {
  diff: DiffView | null;
  problem: string | null;
}

/** What an Upgrade command with this code does to the version that it replaces. */
export async function readUpgradeDiff(
  lookup: Lookup,
  replaced: string,
  code: Code,
): Promise<UpgradeDiff> {
  const before = await lookup.movePackage(replaced);
  const diff = {
    from: { packageId: replaced, version: before.version },
    to: { packageId: null, version: before.version + 1 },
    ...diffModules(before.modules, nameModules(code.modules)),
  };
  try {
    const linkage = await Promise.all(code.dependencies.map((id) => link(lookup, before, id)));
    return { diff: { ...diff, dependencies: diffLinkage(before.linkage, linkage) }, problem: null };
  } catch (error) {
    const problem = `Its dependencies were not compared. ${failureOf(error).problem}`;
    return { diff: { ...diff, dependencies: [] }, problem };
  }
}

async function link(lookup: Lookup, before: MovePackage, target: string): Promise<Linkage> {
  const packageId = target.startsWith('0x') ? target : await lookup.resolveName(target);
  const kept = before.linkage.find((row) => row.packageId === packageId);
  if (kept) return kept;
  const stored = await lookup.movePackage(packageId);
  return { originalId: originalIdOf(stored), packageId, version: stored.version };
}

/** Every version's modules carry the ID of the first. */
function originalIdOf({ id, modules }: MovePackage): string {
  const [module] = modules.values();
  return module ? moduleIdentity(module).address : id;
}
