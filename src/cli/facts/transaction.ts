import { inertText } from '../../base/inert-text';
import type { Shown } from '../../explain/explanation';
import type { TransactionPackage } from '../../explain/packages/used-packages';
import type { CommandView } from '../../explain/steps/views';
import { shortTarget } from '../../sui/values/move-type';
import { section } from '../output';
import { diffLines } from './diff';
import { movementSections } from './movements';

const STATUS = {
  pasted: 'as given, not looked for on the chain',
  success: 'succeeded',
  failure: 'failed',
  executed: 'executed',
};

const ROLES = { published: 'published', called: 'called', upgraded: 'upgraded', type: 'in a type' };

/** `verdictOf` gives the words for a package's `target`, where known. */
export function transactionLines(
  shown: Shown,
  verdictOf: (target: string) => string | null = () => null,
): string[] {
  const view = shown.transaction;
  const { digest, status, executedAt, sender, systemKind, packages, complete, commands } = view;
  const time = executedAt === null ? '' : ` at ${new Date(executedAt).toISOString()}`;
  const named = commands.some(
    (it) => it.kind === 'MoveCall' && it.arguments.some(({ name }) => name),
  );
  return [
    `Transaction ${digest ? `${digest} ` : ''}on ${view.network}: ${STATUS[status]}${time}`,
    ...(sender ? [`Sender: ${sender}`] : []),
    ...(systemKind ? [`It is a transaction of Sui itself: ${systemKind}.`] : []),
    ...movementSections(shown),
    ...section(
      'Packages',
      packages.map((it) => packageLine(it, verdictOf(it.target))),
    ),
    ...section(
      'Dependencies',
      view.dependencies.map((target) => [target, verdictOf(target)].filter(Boolean).join('  ')),
    ),
    ...(complete ? [] : ['', 'A command below may use packages that are not listed.']),
    ...section('Commands', commands.flatMap(commandLines)),
    ...(named ? ['', "Parameter names are the publisher's, and are not signed."] : []),
  ].map((line) => inertText(line));
}

function packageLine({ target, name, role }: TransactionPackage, verdict: string | null): string {
  const written = name === null || name === target ? '' : `(as ${name})`;
  return [ROLES[role].padEnd(9), target, written, verdict].filter(Boolean).join('  ');
}

function commandLines(command: CommandView, index: number): string[] {
  const target = command.kind === 'MoveCall' ? `${shortTarget(command.target)}::` : '';
  const details = [...(command.problem ? [`! ${command.problem}`] : []), ...codeLines(command)];
  return [`${index}. ${target}${command.text}`, ...details.map((line) => `   ${line}`)];
}

function codeLines(command: CommandView): string[] {
  if (command.kind === 'Upgrade') return command.diff ? diffLines(command.diff) : [];
  if (command.kind !== 'Publish') return [];
  return command.modules.map(
    ({ name, functions, problem }) =>
      `+ module ${name}: ${problem ?? `${functions.length} function${functions.length === 1 ? '' : 's'}`}`,
  );
}
