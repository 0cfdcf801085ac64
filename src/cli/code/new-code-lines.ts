import { base64Bytes } from '../../base/base64';
import { failureOf } from '../../base/errors';
import type { CommandView } from '../../explain/steps/views';
import type { Lookup } from '../../lookup/lookup';
import type { RebuildReport } from '../../rebuild/report';
import type { ModuleChange } from '../../sui/bytecode/diff-types';
import { nameModules } from '../../sui/bytecode/name-modules';
import type { MovePackage } from '../../sui/package';
import { section } from '../output';
import { changedModule } from './changes';

/** How the package on chain and the one that was built differ. */
export function rebuiltLines(stored: MovePackage, report: RebuildReport): string[] {
  const lines = changeLines(report.differences?.modules ?? [], stored, report.builtModules ?? []);
  return section('Decompiled from both (- only on chain, + only in what the source builds)', lines);
}

/** What each Upgrade of a transaction changes. */
export async function upgradeLines(lookup: Lookup, commands: CommandView[]): Promise<string[]> {
  const sections = commands.map(async (command, at) => {
    if (command.kind !== 'Upgrade' || !command.diff) return [];
    const { from, modules } = command.diff;
    const lines = await lookup.movePackage(from.packageId).then(
      (stored) => changeLines(modules, stored, command.bytecode),
      (error: unknown) => [failureOf(error).problem],
    );
    return section(`What step ${at} changes, decompiled (not the author's source)`, lines);
  });
  return (await Promise.all(sections)).flat();
}

function changeLines(changes: ModuleChange[], stored: MovePackage, base64: string[]): string[] {
  const replacing = { modules: nameModules(base64.map(base64Bytes)) };
  return changes.flatMap((change) => {
    const { name, difference, problem } = changedModule(change, stored, replacing);
    return difference?.lines(() => '') ?? [`The module ${name} cannot be printed. ${problem}`];
  });
}
