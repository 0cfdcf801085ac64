import { failureOf } from '../../base/errors';
import { decompileModule } from '../../decompile/decompile-module';
import type { PrintedModule } from '../../decompile/diff-code';
import { parameterNames } from '../../provenance/parameters/align';
import type { ParameterFile } from '../../provenance/parameters/parameter-file';
import type { ModuleChange } from '../../sui/bytecode/diff-types';
import type { MovePackage } from '../../sui/package';

export interface ShownModule {
  name: string;
  /** The version that was asked for. Null if it lacks the module, or there is a problem. */
  own: PrintedModule | null;
  /** All that is to be confirmed: in a comparison, both versions. */
  printed: PrintedModule[];
  /** In a comparison, only those that differ. */
  functions: string[];
  problem: string | null;
  /** Only in a comparison. `noteOn` gives what is to follow the heading of a function. */
  difference?: {
    change: ModuleChange['change'];
    lines(noteOn: (name: string) => string): string[];
  };
}

export function printedModules(
  { modules }: MovePackage,
  names: string[],
  file: ParameterFile | null,
): ShownModule[] {
  return names.map((name) => {
    const bytes = modules.get(name) ?? new Uint8Array();
    try {
      const own = { bytes, code: decompileModule(bytes, (fun) => parameterNames(file, fun)) };
      const functions = own.code.functions.map((it) => it.name);
      return { name, own, printed: [own], functions, problem: null };
    } catch (error) {
      return unreadable(name, error);
    }
  });
}

export function unreadable(name: string, error: unknown): ShownModule {
  return { name, own: null, printed: [], functions: [], problem: failureOf(error).problem };
}
