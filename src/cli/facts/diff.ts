import { inertText } from '../../base/inert-text';
import type {
  DatatypeChange,
  DependencyChange,
  FunctionChange,
  ModuleChange,
} from '../../lookup/facts/views';
import type { DiffView } from '../../sui/bytecode/diff-types';

const OTHER: Record<ModuleChange['other'][number], string> = {
  'bytecode-version': 'the bytecode version',
  friends: 'its friend modules',
  constants: 'its constants',
  layout: 'only the layout or the line numbers in abort codes',
};

/** `+` added, `-` removed, `~` changed in place. */
export function diffLines({
  from,
  to,
  modules,
  unchangedModules,
  dependencies,
}: DiffView): string[] {
  const counts = `${modules.length} of ${modules.length + unchangedModules}`;
  return [
    `From v${from.version} to v${to.version}, modules that differ: ${counts}`,
    ...modules.flatMap(moduleLines),
    ...dependencies.map(dependencyLine),
  ].map((line) => inertText(line));
}

function moduleLines({
  name,
  change,
  functions,
  datatypes,
  other,
  problem,
}: ModuleChange): string[] {
  const mark = { added: '+', removed: '-', changed: '~', unreadable: '?' }[change];
  const details = [
    ...(problem === null ? [] : [`? ${problem}`]),
    ...[...datatypes, ...functions].flatMap(memberLines),
    ...other.map((part) => `~ ${OTHER[part]}`),
  ];
  return [`${mark} module ${name}`, ...details.map((line) => `    ${line}`)];
}

function memberLines({ change, before, after }: FunctionChange | DatatypeChange): string[] {
  if (change === 'body') return [`~ body of ${after}`];
  return [...(before ? [`- ${before}`] : []), ...(after ? [`+ ${after}`] : [])];
}

export function dependencyLine({ originalId, before, after }: DependencyChange): string {
  if (before && after) {
    return `~ dependency ${originalId} from v${before.version} to v${after.version}`;
  }
  return `${after ? '+' : '-'} dependency ${originalId} v${(after ?? before)?.version}`;
}
