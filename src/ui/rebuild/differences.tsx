import type { VNode } from 'preact';
import { inertText } from '../../base/inert-text';
import type { ModuleChange, ModulesDiff } from '../../sui/bytecode/diff-types';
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

/** With more differences than this, modules start folded. */
const OPEN_UP_TO = 20;

/** `diff` runs from the chain to the source. Neither is older, so nothing is "added" or "removed". */
export function Differences({ diff: { modules, unchangedModules } }: { diff: ModulesDiff }): VNode {
  const members = modules.flatMap(({ functions, datatypes }) => [...functions, ...datatypes]);
  return (
    <div>
      <p class="muted small">
        {t('modules_equal', { equal: unchangedModules, total: unchangedModules + modules.length })}
      </p>
      <CappedList class="modules" items={modules} limit={15}>
        {(module) => (
          <li key={module.name}>
            <Module module={module} open={members.length <= OPEN_UP_TO} />
          </li>
        )}
      </CappedList>
    </div>
  );
}

function Module({ module, open }: { module: ModuleChange; open: boolean }): VNode {
  const { name, change, functions, datatypes, other, problem } = module;
  const members = [...functions, ...datatypes];
  const notes = [...other.map((kind) => t(OTHER_KEYS[kind])), inertText(problem ?? '')];
  const summary = (
    <>
      <code class="module-name">{inertText(name)}</code>
      <span class="tag warn">{t(`module_${change}`)}</span>
    </>
  );
  return (
    <Fold summary={summary} startOpen={open}>
      {members.length > 0 && (
        <ul class="plain-list code-lines">
          {members.map(({ name, change, before, after }) => (
            <li key={name} class="member">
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
            </li>
          ))}
        </ul>
      )}
      {notes.some(Boolean) && <p class="muted small">{notes.join(' ')}</p>}
    </Fold>
  );
}
