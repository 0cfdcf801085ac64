import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { ModulesView } from '../../lookup/facts/views';
import type { RebuildReport } from '../../rebuild/report';
import { SourceNamesNote, withSourceNames } from '../rebuild/source-names';
import { ModuleList } from './module-list';
import { t } from './text';

interface Props {
  code: ModulesView;
  /** A rebuild that reproduced the package. Its names replace the publisher's. */
  rebuilt: RebuildReport | null;
}

/** A package's functions, and where the names of their parameters are from. */
export function NamedModules({ code, rebuilt }: Props): VNode {
  const modules = useMemo(
    () => (rebuilt ? withSourceNames(code.modules, rebuilt) : code.modules),
    [code, rebuilt],
  );
  return (
    <>
      <ModuleList modules={modules} />
      <p class="footnote">
        {rebuilt ? <SourceNamesNote report={rebuilt} /> : t(`names_${code.parameterNames}`)}
      </p>
    </>
  );
}
