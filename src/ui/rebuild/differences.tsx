import type { VNode } from 'preact';
import { useCallback } from 'preact/hooks';
import { inertText } from '../../base/inert-text';
import type { RebuildReport } from '../../rebuild/report';
import type { DatatypeChange, FunctionChange } from '../../sui/bytecode/diff-types';
import type { ModuleChange, ModulesDiff } from '../../sui/bytecode/diff-types';
import { replacingBytecode, storedBytecode } from '../code/bytecode';
import { ChangedMembers, OPEN_UP_TO } from '../code/changed-members';
import { ComparisonNote } from '../code/code-changes';
import { useCodeDiff, type Comparison, type LoadSides } from '../code/use-code-diff';
import { CappedList } from '../kit/capped-list';
import { Fold } from '../kit/fold';
import { t } from './text';
import '../facts/facts.css';

const OTHER_KEYS = {
  'bytecode-version': 'other_bytecode_version',
  friends: 'other_friends',
  constants: 'other_constants',
  layout: 'other_layout',
} as const;

/** `diff` runs from the chain to the source. Neither is older, so nothing is "added" or "removed". */
export function Differences({ report, diff }: { report: RebuildReport; diff: ModulesDiff }): VNode {
  const { modules, unchangedModules } = diff;
  const sides = useCallback(async (): ReturnType<LoadSides> => {
    const stored = await storedBytecode(report.network, report.packageId);
    return [stored, replacingBytecode(stored, report.builtModules ?? [])];
  }, [report]);
  const comparison = useCodeDiff(sides, modules, 'rebuild');
  const members = modules.flatMap(({ functions, datatypes }) => [...functions, ...datatypes]);
  return (
    <div>
      <p class="muted small">
        {t('modules_equal', { equal: unchangedModules, total: unchangedModules + modules.length })}
      </p>
      <CappedList class="modules" items={modules} limit={15}>
        {(module) => (
          <li key={module.name}>
            <Module module={module} comparison={comparison} open={members.length <= OPEN_UP_TO} />
          </li>
        )}
      </CappedList>
      <div class="stack">
        <ComparisonNote comparison={comparison} />
      </div>
    </div>
  );
}

function Module(props: { module: ModuleChange; comparison: Comparison; open: boolean }): VNode {
  const { module, comparison, open } = props;
  const { name, change, other, problem } = module;
  const notes = [...other.map((kind) => t(OTHER_KEYS[kind])), inertText(problem ?? '')];
  const summary = (
    <>
      <code class="module-name">{inertText(name)}</code>
      <span class="tag warn">{t(`module_${change}`)}</span>
    </>
  );
  return (
    <Fold summary={summary} startOpen={open}>
      {problem === null && (
        <ChangedMembers module={module} comparison={comparison} Member={Member} />
      )}
      {notes.some(Boolean) && <p class="muted small">{notes.join(' ')}</p>}
    </Fold>
  );
}

function Member({ member }: { member: FunctionChange | DatatypeChange }): VNode {
  const { change, before, after } = member;
  return (
    <>
      <span class="tag warn">{t(`member_${change}`)}</span>
      {before && after && before !== after ? (
        <code>
          <span class="muted">{t('on_chain')}</span> {before}
          <br />
          <span class="muted">{t('in_source')}</span> {after}
        </code>
      ) : (
        <code>{after ?? before}</code>
      )}
    </>
  );
}
