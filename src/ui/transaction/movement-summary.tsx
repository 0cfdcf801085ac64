import type { VNode } from 'preact';
import { inertText } from '../../base/inert-text';
import type { Shown } from '../../explain/explanation';
import { spelledOut, type Line } from '../../explain/lines/line';
import { Button } from '../kit/button';
import { Fold } from '../kit/fold';
import { Section } from '../kit/section';
import { LineList } from './line-list';
import { movementText as t } from './text';
import './movements.css';

export interface Previewer {
  busy: boolean;
  run(): void;
}

interface Props {
  shown: Shown;
  /** Left out where no preview can be made. */
  previewer?: Previewer | undefined;
}

const noteOf = (text: string): Line => ({ kind: 'note', pieces: [{ text }] });

function Folded({ title, lines, hint }: { title: string; lines: Line[]; hint?: string }) {
  if (lines.length === 0) return null;
  return (
    <Fold summary={title}>
      <LineList lines={hint ? [...lines, noteOf(hint)] : lines} />
    </Fold>
  );
}

/** What a transaction moves. */
export function MovementSummary({ shown, previewer }: Props): VNode {
  const { lead, notices, caveats, terms, reach, inputs } = shown.review;
  const { objectsProblem } = shown.transaction;
  const said = notices.map(({ detail }): Line => ({ kind: 'caution', pieces: [{ text: detail }] }));
  return (
    <Section title={t('title')}>
      <LineList lead lines={lead} />
      <LineList lines={[...said, ...caveats, ...terms]} />
      {objectsProblem !== null && <p class="muted small">{inertText(objectsProblem)}</p>}
      <Result shown={shown} previewer={previewer} />
      <Folded title={t('in_full')} lines={spelledOut(lead)} />
      <Folded title={t('reach')} lines={reach} hint={t('reach_hint')} />
      <Folded title={t('inputs')} lines={inputs} />
    </Section>
  );
}

function Result({ shown: { review, transaction }, previewer }: Props): VNode {
  const { outcome } = review;
  const given = transaction.effects ?? transaction.preview;
  const problem = given?.status === 'unavailable' ? inertText(given.problem) : null;
  const changes = outcome ? [...outcome.own, ...outcome.others] : [];
  const isSaid = changes.some(({ pieces }) => pieces.some(({ text }) => text === problem));
  return (
    <>
      {outcome && (
        <div class={outcome.isPreview ? 'outcome predicted' : 'outcome'} role="status">
          <h3>{t(outcome.isPreview ? 'preview_title' : 'effects_title')}</h3>
          <LineList lines={[...changes, ...(outcome.fee ? [outcome.fee] : [])]} />
          {problem !== null && !isSaid && <p class="muted small">{problem}</p>}
          <Folded title={t('in_full')} lines={spelledOut(changes)} />
          <Folded
            title={t('events', { count: outcome.events.length })}
            lines={outcome.events}
            hint={t('events_hint')}
          />
          {outcome.isPreview && outcome.isAvailable && (
            <p class="muted small">{t('preview_caveat')}</p>
          )}
        </div>
      )}
      {previewer && !outcome?.isAvailable && (
        <div class="row">
          <Button compact busy={previewer.busy} onClick={previewer.run}>
            {t(outcome ? 'preview_again' : 'preview_button')}
          </Button>
          <span class="muted small">{t(previewer.busy ? 'preview_running' : 'preview_offer')}</span>
        </div>
      )}
    </>
  );
}
