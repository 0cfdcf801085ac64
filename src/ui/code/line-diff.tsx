import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { DiffLine } from '../../decompile/diff-code';
import { inHunks, type Hunk } from '../../decompile/hunks';
import { CodeLine, type Origin } from './code-line';
import { MAX_LINES } from './source-text';
import { t } from './text';

/** `rebuild`: from the chain to what a source builds. Neither of those is the older. */
export type DiffKind = 'versions' | 'rebuild';

const SIDES = {
  '-': { class: 'removed', sign: '−', versions: 'line_removed', rebuild: 'line_on_chain' },
  '+': { class: 'added', sign: '+', versions: 'line_added', rebuild: 'line_in_source' },
} as const;

interface Props {
  name: string;
  lines: DiffLine[];
  before: Origin;
  after: Origin;
  kind: DiffKind;
}

export function LineDiff({ name, lines, ...sides }: Props): VNode {
  return (
    <div class="code diff" role="group" aria-label={t('changes_of', { name })}>
      {inHunks(lines).map((hunk, at) => (
        <Lines key={at} hunk={hunk} {...sides} />
      ))}
    </div>
  );
}

function Lines({
  hunk,
  before,
  after,
  kind,
}: Omit<Props, 'name' | 'lines'> & { hunk: Hunk }): VNode {
  const [all, setAll] = useState(false);
  const { lines, isFolded } = hunk;
  const shown = all ? lines : lines.slice(0, isFolded ? 0 : MAX_LINES);
  return (
    <>
      {shown.map(({ mark, text }, at) => {
        const side = mark === ' ' ? null : SIDES[mark];
        return (
          <div key={at} class={`code-line ${side?.class ?? ''}`} data-sign={side?.sign}>
            {side && <span class="visually-hidden">{t(side[kind])} </span>}
            <CodeLine text={text} origin={mark === '-' ? before : after} />
          </div>
        );
      })}
      {shown.length < lines.length && (
        <button type="button" class="code-gap" onClick={() => setAll(true)}>
          {t(isFolded ? 'unchanged_lines' : 'more_lines', { count: lines.length })}
        </button>
      )}
    </>
  );
}
