import type { FunctionComponent, VNode } from 'preact';
import type { DatatypeChange, FunctionChange, ModuleChange } from '../../sui/bytecode/diff-types';
import { ChangedDeclarations, ChangedFunction } from './code-changes';
import type { Comparison } from './use-code-diff';

/** With more changes than this, modules start folded, and so do a module's functions. */
export const OPEN_UP_TO = 20;

interface Props {
  module: ModuleChange;
  comparison: Comparison;
  /** Words one change, which an upgrade and a rebuild do differently. */
  Member: FunctionComponent<{ member: FunctionChange | DatatypeChange }>;
}

/** The functions and types that differ in one module, with their line diffs. */
export function ChangedMembers({ module, comparison, Member }: Props): VNode {
  const { name, functions, datatypes } = module;
  return (
    <ul class="plain-list code-lines">
      {functions.map((fun) => (
        <ChangedFunction
          key={fun.name}
          comparison={comparison}
          module={name}
          name={fun.name}
          startOpen={functions.length <= OPEN_UP_TO}
        >
          <Member member={fun} />
        </ChangedFunction>
      ))}
      {datatypes.map((datatype) => (
        <li key={datatype.name} class="member">
          <Member member={datatype} />
        </li>
      ))}
      <ChangedDeclarations comparison={comparison} module={name} />
    </ul>
  );
}
