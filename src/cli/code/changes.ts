import { diffCode, type DiffLine } from '../../decompile/diff-code';
import { hasChanges, inHunks } from '../../decompile/hunks';
import { diffModules } from '../../sui/bytecode/diff-modules';
import type { ModuleChange } from '../../sui/bytecode/diff-types';
import { unreadable, type ShownModule } from './modules';

interface Side {
  modules: ReadonlyMap<string, Uint8Array>;
}

/** Those of the named modules that differ, each with a line diff. */
export function changedModules(before: Side, after: Side, names: string[]): ShownModule[] {
  const { modules } = diffModules(before.modules, after.modules);
  return modules
    .filter(({ name }) => names.includes(name))
    .map((it) => changedModule(it, before, after));
}

export function changedModule(module: ModuleChange, before: Side, after: Side): ShownModule {
  const { name, change } = module;
  try {
    const diff = diffCode(before.modules.get(name), after.modules.get(name));
    const functions = new Map(module.functions.map(({ name }) => [name, diff.lines(name)]));
    const declarations = diff.declarations();
    const lines = (noteOn: (name: string) => string): string[] => [
      ...(hasChanges(declarations) ? [`@@ ${name} @@`, ...unified(declarations)] : []),
      ...[...functions].flatMap(([fun, lines]) => [
        `@@ ${name}::${fun} @@${noteOn(fun)}`,
        ...(hasChanges(lines)
          ? unified(lines)
          : [' // Only the arrangement of its instructions differs.']),
      ]),
    ];
    return {
      name,
      own: diff.after,
      printed: [diff.before ?? [], diff.after ?? []].flat(),
      functions: [...functions.keys()],
      problem: null,
      difference: { change, lines },
    };
  } catch (error) {
    return unreadable(name, error);
  }
}

function unified(lines: DiffLine[]): string[] {
  return inHunks(lines).flatMap(({ lines, isFolded }) =>
    isFolded ? ` // ${lines.length} unchanged lines` : lines.map(({ mark, text }) => mark + text),
  );
}
