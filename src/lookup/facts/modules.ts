import { parameterNames } from '../../provenance/parameters/align';
import { moduleViews } from '../../sui/bytecode/module-views';
import type { Lookup } from '../lookup';
import { readClaimedNames } from './claimed-names';
import type { ModulesView } from './views';

/** A package's functions: their types from the bytecode, their names from the publisher. */
export async function readModules(
  lookup: Lookup,
  packageId: string,
  name?: string,
): Promise<ModulesView> {
  const stored = await lookup.movePackage(packageId);
  const { state, file } = await readClaimedNames(lookup, stored, name);
  return {
    modules: moduleViews(stored.modules, (fun) => parameterNames(file, fun)),
    parameterNames: state,
  };
}
