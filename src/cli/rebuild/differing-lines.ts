import { base64Bytes } from '../../base/base64';
import type { RebuildReport } from '../../rebuild/report';
import { nameModules } from '../../sui/bytecode/name-modules';
import type { MovePackage } from '../../sui/package';
import { changedModule } from '../code/changes';
import { section } from '../output';

/** How the package on chain and the one that was built differ, as decompiled lines. */
export function differingLines(stored: MovePackage, report: RebuildReport): string[] {
  const built = { modules: nameModules((report.builtModules ?? []).map(base64Bytes)) };
  const lines = (report.differences?.modules ?? []).flatMap(
    (module) => changedModule(module, stored, built).difference?.lines(() => '') ?? [],
  );
  return section('Decompiled from both (- only on chain, + only in what the source builds)', lines);
}
