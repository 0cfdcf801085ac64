import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { inertText } from '../../base/inert-text';
import { plural } from '../../base/translator';
import type { ModuleView } from '../../sui/bytecode/module-views';
import type { Bytecode } from '../code/bytecode';
import { ConfirmBar } from '../code/confirm-bar';
import type { FunctionName } from '../code/function-link';
import { t as codeText } from '../code/text';
import { useReader, type Reader } from '../code/use-reader';
import { Failure } from '../kit/await';
import { CappedList } from '../kit/capped-list';
import { Fold } from '../kit/fold';
import { Notice } from '../kit/notice';
import { findFunctions } from './find-functions';
import { DeclarationsRow, FunctionRow } from './function-row';
import { t } from './text';
import './facts.css';

/** With more functions than this, modules start folded. For `code`, the functions themselves. */
const OPEN_UP_TO = { browsing: 12, searching: 150, code: 5 };
const MODULES_SHOWN = 15;

interface Props {
  modules: ModuleView[];
  /** Wrap it in `useCallback`. */
  bytecode(): Promise<Bytecode>;
  /** The function to start at. */
  first?: FunctionName | null;
  /** A call has led to another function of the list. */
  onOpen?(target: FunctionName): void;
}

export function ModuleList({ modules, bytecode, first = null, onOpen }: Props): VNode {
  const [typed, setTyped] = useState('');
  const query = typed.trim();
  const reader = useReader({
    modules,
    bytecode,
    query,
    first,
    onOpen(target) {
      setTyped('');
      onOpen?.(target);
    },
  });
  const { texts, focus, confirming } = reader;
  const code = texts.state === 'ready' ? texts.value : undefined;
  const found = useMemo(() => findFunctions(modules, query, code), [modules, query, code]);
  const count = found.flatMap(({ functions }) => functions).length;
  const open = found.length === 1 || count <= OPEN_UP_TO[query ? 'searching' : 'browsing'];
  const openCode = query !== '' && code !== undefined && count <= OPEN_UP_TO.code;

  const all = modules.flatMap((it) => it.functions.map(({ name }) => ({ module: it.name, name })));
  const isLost = focus && !all.some((it) => it.module === focus.module && it.name === focus.name);
  const limit = Math.max(MODULES_SHOWN, found.findIndex(({ name }) => name === focus?.module) + 1);
  const matches = t(count === 0 ? 'matches_none' : `matches_${plural(count)}`, { count });
  return (
    <>
      <ConfirmBar confirming={confirming} functions={all} />
      {isLost && (
        <Notice>{codeText('no_function', { name: `${focus.module}::${focus.name}` })}</Notice>
      )}
      <input
        type="search"
        aria-label={t('filter')}
        placeholder={t('filter_hint')}
        spellcheck={false}
        value={typed}
        onInput={(event) => setTyped(event.currentTarget.value)}
      />
      <p class={query ? 'muted small' : 'visually-hidden'} role="status">
        {query && (texts.state === 'loading' ? t('searching') : matches)}
      </p>
      {texts.state === 'failed' && <Failure title={t('search_failed')} {...texts} />}
      <CappedList key={query} class="modules" items={found} limit={limit}>
        {(module) => (
          <li key={module.name}>
            <Module module={module} reader={reader} open={open} openCode={openCode} />
          </li>
        )}
      </CappedList>
    </>
  );
}

interface ModuleProps {
  module: ModuleView;
  reader: Reader;
  open: boolean;
  openCode: boolean;
}

function Module({ module, reader, open, openCode }: ModuleProps): VNode {
  const { name, functions, problem } = module;
  const count = functions.length;
  // A fold that was never opened has no rows to go to, so it is drawn anew, open.
  const [wasFocused, setWasFocused] = useState(false);
  if (!wasFocused && reader.focus?.module === name) setWasFocused(true);
  const summary = (
    <>
      <code class="module-name">{inertText(name)}</code>
      <span class="gist">
        {problem === null ? t(`functions_${plural(count)}`, { count }) : t('change_unreadable')}
      </span>
    </>
  );
  const startOpen = open || wasFocused;
  return (
    <Fold key={startOpen} summary={summary} startOpen={startOpen}>
      {problem !== null && <Notice tone="warn">{inertText(problem)}</Notice>}
      {problem === null && (
        <ul class="plain-list code-lines">
          <DeclarationsRow reader={reader} module={name} />
          {functions.map((each) => (
            <FunctionRow
              key={each.name}
              reader={reader}
              module={name}
              of={each}
              startOpen={openCode}
            />
          ))}
        </ul>
      )}
    </Fold>
  );
}
