import type { VNode } from 'preact';
import { rich } from '../../base/translator';
import type { AuthorityView } from '../../lookup/authority/views';
import { knownPackage } from '../../sui/known-packages';
import {
  adviceLines,
  codeLine,
  controlLine,
  historyLines,
  type OpeningLine,
  type Reading,
} from '../../wording/power/opening';
import { say } from '../../wording/power/text';
import { Icon, type IconName } from '../kit/icon';
import type { Async } from '../kit/use-async';
import type { SectionProps } from '../report-parts/section-props';
import { OwnerFile } from './owner-file';
import './power.css';

/** The few plain lines that a package's report opens with. Each fills in, or says why not. */
export function Glance(props: Omit<SectionProps, 'dependencies'>): VNode | null {
  const { target, view, versions } = props;
  const report = view.state === 'ready' ? view.value.report : null;
  const authority = readingOf(props.authority);
  const code = report ? (report.code ?? { problem: '' }) : readingOf(view) && { problem: '' };
  const lines = [
    ...historyLines(target.packageId, readingOf(versions), Date.now()),
    controlLine(authority),
    codeLine(code),
  ];
  const known = knownPackage(report?.originalId ?? target.packageId);
  const advice = report ? adviceLines(report, authority) : [];
  return (
    <section class="glance" aria-label={say('glance')}>
      <ul class="plain-list">
        {lines.map((line) => (
          <li key={line.topic} data-topic={line.topic} data-tone={line.tone}>
            <Icon name={iconOf(line, authority)} />
            <span>{line.text}</span>
          </li>
        ))}
      </ul>
      {known && (
        <p class="small">
          <strong>{say('known', { title: known.title })}</strong>{' '}
          {rich(say('known_source'), { repository: <OwnerFile {...known} /> })}
        </p>
      )}
      {advice[0] && <p class="muted small">{advice.join(' ')}</p>}
    </section>
  );
}

function readingOf<Value>(result: Async<Value>): Reading<Value> {
  if (result.state === 'failed') return { problem: result.error.message };
  return result.state === 'ready' ? result.value : null;
}

function iconOf({ topic, tone }: OpeningLine, authority: Reading<AuthorityView>): IconName {
  if (tone === 'loading') return 'dash';
  if (tone === 'unknown') return 'question';
  if (topic !== 'control')
    return ({ age: 'clock', changes: 'refresh', code: 'file' } as const)[topic];
  return authority && 'immutable' in authority && authority.immutable ? 'lock' : 'unlock';
}
