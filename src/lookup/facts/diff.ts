import { InputError } from '../../base/errors';
import { diffModules } from '../../sui/bytecode/diff-modules';
import type { DiffView } from '../../sui/bytecode/diff-types';
import { diffLinkage } from '../../sui/diff-linkage';
import { isSystemPackage } from '../../sui/ids';
import { originalIdOf } from '../../sui/package';
import type { Lookup } from '../lookup';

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
