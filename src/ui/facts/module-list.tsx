import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { inertText } from '../../base/inert-text';
import type { ModuleView } from '../../lookup/facts/views';
import { plural } from '../../wording/phrases';
import { CappedList } from '../kit/capped-list';
import { Fold } from '../kit/fold';
import { Notice } from '../kit/notice';
import { LineLink } from '../rebuild/line-link';
import { findFunctions } from './find-functions';
import { Signature } from './signature';
import { t } from './text';
import './facts.css';

/** With more functions than this, modules start folded. */
const OPEN_UP_TO = { browsing: 12, searching: 150 };

export function ModuleList({ modules }: { modules: ModuleView[] }): VNode {
  const [typed, setTyped] = useState('');
  const query = typed.trim();
  const found = useMemo(() => findFunctions(modules, query), [modules, query]);
  const count = found.flatMap(({ functions }) => functions).length;
  const open = found.length === 1 || count <= OPEN_UP_TO[query ? 'searching' : 'browsing'];
  return (
    <>
      <input
        type="search"
        aria-label={t('filter')}
        placeholder={t('filter_hint')}
        spellcheck={false}
        value={typed}
        onInput={(event) => setTyped(event.currentTarget.value)}
      />
      <p class={query ? 'muted small' : 'visually-hidden'} role="status">
        {query && t(count === 0 ? 'matches_none' : `matches_${plural(count)}`, { count })}
      </p>
      <CappedList key={query} class="modules" items={found} limit={15}>
        {(module) => (
          <li key={module.name}>
            <Module module={module} open={open} />
          </li>
        )}
      </CappedList>
    </>
  );
}

function Module({ module, open }: { module: ModuleView; open: boolean }): VNode {
  const { name, functions, problem } = module;
  const count = functions.length;
  const summary = (
    <>
      <code class="module-name">{inertText(name)}</code>
      <span class="gist">
        {problem === null ? t(`functions_${plural(count)}`, { count }) : t('change_unreadable')}
      </span>
    </>
  );
  return (
    <Fold summary={summary} startOpen={open}>
      {problem !== null && <Notice tone="warn">{inertText(problem)}</Notice>}
      {problem === null && count === 0 && <p class="muted small">{t('no_functions')}</p>}
      {count > 0 && (
        <ul class="plain-list code-lines">
          {functions.map((each) => (
            <li key={each.name}>
              <LineLink of={each} />
              <Signature of={each} />
            </li>
          ))}
        </ul>
      )}
    </Fold>
  );
}
