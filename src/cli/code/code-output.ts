import { moduleSource } from '../../decompile/decompile-module';
import type { IsConfirmed } from '../../rebuild/supervise-confirm';
import { diffLinkage } from '../../sui/diff-linkage';
import type { MovePackage } from '../../sui/package';
import { dependencyLine } from '../facts/diff';
import type { ShownModule } from './modules';

export interface CodeOutput {
  stored: MovePackage;
  /** The version that it is compared with. */
  other: MovePackage | null;
  modules: ShownModule[];
  isConfirmed: IsConfirmed | null;
}

export function codeJson({ stored, other, modules, isConfirmed }: CodeOutput): object {
  return {
    codeVersion: 1,
    modules: modules.map(({ name: module, own, functions, problem, difference }) => ({
      name: module,
      source: own ? moduleSource(own.code) : '',
      functions: functions.map((name) => ({
        name,
        confirmed: isConfirmed?.(module, name) ?? null,
      })),
      ...(difference && { change: difference.change, diff: difference.lines(() => '').join('\n') }),
      ...(problem !== null && { problem }),
    })),
    ...(other && {
      against: { packageId: other.id, version: other.version },
      dependencies: diffLinkage(other.linkage, stored.linkage),
    }),
  };
}

export function codeLines(output: CodeOutput): string[] {
  const { stored, other, modules, isConfirmed } = output;
  const title = ({ id, version }: MovePackage): string => `${id}, version ${version}`;
  const head = [
    "// Decompiled from bytecode. This is not the author's source.",
    ...(other
      ? [`--- ${title(other)}`, `+++ ${title(stored)}`]
      : [
          `// ${title(stored)}`,
          "// Parameter names are made up, or are the publisher's unsigned claim.",
        ]),
  ];
  const dependencies = other ? diffLinkage(other.linkage, stored.linkage).map(dependencyLine) : [];
  const groups = [
    head,
    ...modules.map((module) => moduleLines(module, isConfirmed)),
    other && modules.length === 0 ? ['// No module differs.'] : [],
    dependencies,
    isConfirmed ? tally(modules, isConfirmed) : [],
  ];
  return groups
    .filter((lines) => lines.length > 0)
    .flatMap((lines, at) => (at > 0 ? ['', ...lines] : lines));
}

function moduleLines(module: ShownModule, isConfirmed: IsConfirmed | null): string[] {
  const { name, own, problem, difference } = module;
  const mark = (fun: string): string => (isConfirmed?.(name, fun) ? 'Confirmed' : 'Not confirmed');
  if (difference) {
    const lines = difference.lines((fun) => (isConfirmed ? ` ${mark(fun)}` : ''));
    return lines.length > 0
      ? lines
      : [`// The bytes of ${name} differ, but none of its functions or types.`];
  }
  if (!own) return [`// The module ${name} cannot be printed. ${problem}`];
  const functions = own.code.functions.map((it) =>
    isConfirmed ? { ...it, source: `// ${mark(it.name)}\n${it.source}` } : it,
  );
  return moduleSource({ ...own.code, functions })
    .trimEnd()
    .split('\n');
}

function tally(modules: ShownModule[], isConfirmed: IsConfirmed): string[] {
  const answers = modules.flatMap((it) => it.functions.map((name) => isConfirmed(it.name, name)));
  const confirmed = answers.filter(Boolean).length;
  return [
    `// Functions confirmed by recompiling: ${confirmed} of ${answers.length}.`,
    ...(confirmed < answers.length
      ? ['// "Not confirmed" is no accusation. It means that this text may be inexact.']
      : []),
  ];
}
