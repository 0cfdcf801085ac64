import { inertText } from '../../base/inert-text';
import { parameterNames } from '../../provenance/parameters/align';
import type { ParameterFile } from '../../provenance/parameters/parameter-file';
import { signatureText } from '../../sui/bytecode/declarations';
import type { MoveFunction } from '../../sui/bytecode/module';
import { readModule } from '../../sui/bytecode/read-module';
import { bareName, fullName, typeText, type MoveType } from '../../sui/values/move-type';
import type { Lookup } from '../lookup';
import { readClaimedNames } from './claimed-names';
import { failureOf } from './failure';
import type { FunctionView, ModulesView, ModuleView, TypeView } from './views';

/** A package's functions: their types from the bytecode, their names from the publisher. */
export async function readModules(
  lookup: Lookup,
  packageId: string,
  name?: string,
): Promise<ModulesView> {
  const stored = await lookup.movePackage(packageId);
  const { state, file } = await readClaimedNames(lookup, stored, name);
  return { modules: moduleViews(stored.modules, file), parameterNames: state };
}

export function moduleViews(
  modules: ReadonlyMap<string, Uint8Array>,
  file: ParameterFile | null,
): ModuleView[] {
  const views = [...modules].map(([key, bytes]): ModuleView => {
    const name = inertText(key);
    try {
      const { version, functions } = readModule(bytes);
      const views = functions.map((fun) => functionView(fun, parameterNames(file, fun)));
      return { name, bytecodeVersion: version, functions: views, problem: null };
    } catch (error) {
      return { name, bytecodeVersion: null, functions: [], ...failureOf(error) };
    }
  });
  return views.sort((a, b) => (a.name < b.name ? -1 : 1));
}

function functionView(fun: MoveFunction, names: (string | null)[]): FunctionView {
  return {
    name: fun.name,
    visibility: fun.visibility,
    entry: fun.entry,
    typeParameters: fun.typeParameters.map((constraints, at) => ({ name: `T${at}`, constraints })),
    parameters: fun.parameters.map((type, at) => ({
      name: names[at] ?? null,
      type: typeView(type),
    })),
    returns: fun.returns.map(typeView),
    signature: signatureText(fun, bareName, names),
  };
}

function typeView(type: MoveType): TypeView {
  return { short: typeText(type, bareName), full: typeText(type, fullName) };
}
