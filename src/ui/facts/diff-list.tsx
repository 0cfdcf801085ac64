import type { VNode } from 'preact';
import { inertText } from '../../base/inert-text';
import { plural } from '../../base/translator';
import type { DatatypeChange, FunctionChange, ModuleChange } from '../../lookup/facts/views';
import type { DiffView } from '../../sui/bytecode/diff-types';
import { commaList } from '../../wording/phrases';
import { ChangedMembers, OPEN_UP_TO } from '../code/changed-members';
import { ComparisonNote } from '../code/code-changes';
import { useCodeDiff, type Comparison, type LoadSides } from '../code/use-code-diff';
import { Fold } from '../kit/fold';
import { Notice } from '../kit/notice';
import { MovedDependencies } from './moved-dependencies';
import { t } from './text';
import './facts.css';

const TONES = {
  added: 'good',
  removed: 'bad',
  changed: 'accent',
  signature: 'warn',
  body: 'accent',
  unreadable: 'warn',
} as const;

const OTHER_KEYS = {
  'bytecode-version': 'other_bytecode_version',
  friends: 'other_friends',
  constants: 'other_constants',
  layout: 'other_layout',
} as const;

interface Props {
  network: string;
  diff: DiffView;
  sides: LoadSides;
}

export function DiffList({ network, diff, sides }: Props): VNode {
  const { modules, unchangedModules, dependencies, from, to } = diff;
  const comparison = useCodeDiff(sides, modules, 'versions');
  const members = modules.flatMap(({ functions, datatypes }) => [...functions, ...datatypes]);
  const counted = (what: 'differing' | 'unchanged' | 'moved', count: number): string[] =>
    count === 0 ? [] : [t(`${what}_${plural(count)}`, { count })];
  const summary = commaList([
    ...counted('differing', modules.length),
    ...counted('unchanged', unchangedModules),
    ...counted('moved', dependencies.length),
  ]);
  return (
    <>
      <p class="muted small" role="status">
        {t('changes_summary', { from: from.version, to: to.version, summary })}
      </p>
      {modules.length > 0 && (
        <ul class="plain-list modules">
          {modules.map((module) => (
            <li key={module.name}>
              <Module module={module} comparison={comparison} open={members.length <= OPEN_UP_TO} />
            </li>
          ))}
        </ul>
      )}
      {modules.length > 0 && <ComparisonNote comparison={comparison} />}
      {dependencies.length > 0 && <MovedDependencies network={network} changes={dependencies} />}
    </>
  );
}

function Module(props: { module: ModuleChange; comparison: Comparison; open: boolean }): VNode {
  const { module, comparison, open } = props;
  const { name, change, other, problem } = module;
  const summary = (
    <>
      <code class="module-name">{inertText(name)}</code>
      <span class={`tag ${TONES[change]}`}>{t(`change_${change}`)}</span>
    </>
  );
  return (
    <Fold summary={summary} startOpen={open}>
      {problem !== null && <Notice tone="warn">{inertText(problem)}</Notice>}
      {problem === null && (
        <ChangedMembers module={module} comparison={comparison} Member={Member} />
      )}
      {other.length > 0 && (
        <p class="muted small">{other.map((kind) => t(OTHER_KEYS[kind])).join(' ')}</p>
      )}
    </Fold>
  );
}

function Member({ member }: { member: FunctionChange | DatatypeChange }): VNode {
  const { change, before, after } = member;
  const replaced = before !== null && after !== null && before !== after;
  return (
    <>
      <span class={`tag ${TONES[change]}`}>{t(`change_${change}`)}</span>
      <code>
        {replaced && (
          <del>
            <span class="visually-hidden">{t('before')} </span>
            {before}
          </del>
        )}
        {replaced && <span class="visually-hidden">{t('after')} </span>}
        {after ?? before}
      </code>
    </>
  );
}
