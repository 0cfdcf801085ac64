import type { VNode } from 'preact';
import { inertText } from '../../base/inert-text';
import type { TransactionView } from '../../lookup/transaction/views';
import { alertsOf } from '../../wording/movements/alerts';
import { outcomeLines } from '../../wording/movements/outcome-lines';
import {
  inputLines,
  movementLines,
  noteLines,
  reachLines,
} from '../../wording/movements/summary-lines';
import { t } from '../../wording/movements/text';
import { voiceOf, type Voice } from '../../wording/movements/voice';
import { Button } from '../kit/button';
import { Fold } from '../kit/fold';
import { Icon } from '../kit/icon';
import { Section } from '../kit/section';
import { LineList } from './line-list';
import './movements.css';

export interface Previewer {
  busy: boolean;
  run(): void;
}

interface Props {
  transaction: TransactionView;
  /** Left out where no preview can be made. */
  previewer?: Previewer | undefined;
}

const MOST_ASSETS = 8;

/** A transaction's warnings, and then what it moves. */
export function MovementSummary({ transaction, previewer }: Props): VNode {
  const voice = voiceOf(transaction, t, MOST_ASSETS);
  const alerts = alertsOf(transaction);
  const reach = reachLines(transaction, voiceOf(transaction, t, Infinity));
  const inputs = inputLines(transaction, voice);
  const { objectsProblem } = transaction;
  return (
    <>
      {alerts.length > 0 && (
        <ul class="alerts" aria-label={t('warnings')}>
          {alerts.map(({ code, text }) => (
            <li key={text} data-warning={code}>
              <Icon name="warning" />
              {text}
            </li>
          ))}
        </ul>
      )}
      <Section title={t('title')}>
        <LineList lead lines={movementLines(transaction, voice)} />
        <LineList lines={noteLines(transaction, voice)} />
        {objectsProblem !== null && <p class="muted small">{inertText(objectsProblem)}</p>}
        <Result transaction={transaction} previewer={previewer} voice={voice} />
        {reach.length > 0 && (
          <Fold summary={t('reach')}>
            <LineList lines={[...reach, voice.line('note', 'reach_hint')]} />
          </Fold>
        )}
        {inputs.length > 0 && (
          <Fold summary={t('inputs')}>
            <LineList lines={inputs} />
          </Fold>
        )}
      </Section>
    </>
  );
}

function Result({ transaction, previewer, voice }: Props & { voice: Voice }): VNode {
  const { effects, preview } = transaction;
  const outcome = effects ?? preview;
  const hasFailed = outcome?.status === 'unavailable';
  return (
    <>
      {outcome && (
        <div class={effects ? 'outcome' : 'outcome predicted'} role="status">
          <h3>{t(effects ? 'effects_title' : 'preview_title')}</h3>
          <LineList lines={outcomeLines(transaction, outcome, voice)} />
          {hasFailed && <p class="muted small">{inertText(outcome.problem)}</p>}
        </div>
      )}
      {previewer && (!outcome || hasFailed) && (
        <div class="row">
          <Button compact busy={previewer.busy} onClick={previewer.run}>
            {t(hasFailed ? 'preview_again' : 'preview_button')}
          </Button>
          <span class="muted small">{t(previewer.busy ? 'preview_running' : 'preview_offer')}</span>
        </div>
      )}
    </>
  );
}
