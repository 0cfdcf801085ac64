import type { VNode } from 'preact';
import { useCallback, useContext, useMemo } from 'preact/hooks';
import type { ModulesView } from '../../lookup/facts/views';
import type { PackageRef } from '../../lookup/views';
import type { RebuildReport } from '../../rebuild/report';
import { storedBytecode } from '../code/bytecode';
import { functionPath, linkedFunction, type FunctionName } from '../code/function-link';
import { SurfaceContext } from '../navigation/surface';
import { SourceNamesNote, withSourceNames } from '../rebuild/source-names';
import { ModuleList } from './module-list';
import { t } from './text';

interface Props {
  target: PackageRef;
  code: ModulesView;
  /** A rebuild that reproduced the package. Its names replace the publisher's. */
  rebuilt: RebuildReport | null;
}

/** A package's functions, and where the names of their parameters are from. */
export function NamedModules({ target, code, rebuilt }: Props): VNode {
  const { network, packageId } = target;
  const { compact } = useContext(SurfaceContext);
  const bytecode = useCallback(() => storedBytecode(network, packageId), [network, packageId]);
  // So that Back leads to the caller, and the address can be passed on.
  const onOpen = (opened: FunctionName): void => {
    if (!compact) history.pushState(null, '', functionPath({ network, packageId, ...opened }));
  };
  const modules = useMemo(
    () => (rebuilt ? withSourceNames(code.modules, rebuilt) : code.modules),
    [code, rebuilt],
  );
  return (
    <>
      <ModuleList modules={modules} bytecode={bytecode} onOpen={onOpen} first={linkedFunction()} />
      <p class="footnote">
        {rebuilt ? <SourceNamesNote report={rebuilt} /> : t(`names_${code.parameterNames}`)}
      </p>
    </>
  );
}
