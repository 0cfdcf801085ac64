import type { VNode } from 'preact';
import { inertText } from '../../base/inert-text';
import { rich } from '../../base/translator';
import type { RebuildMark } from '../../protocol/rebuild';
import { differenceMessages, shortRevision } from '../../rebuild/explain';
import { markOf, type Failure, type RebuildReport } from '../../rebuild/report';
import type { Verdict } from '../../verify/report';
import { DateText } from '../kit/age';
import { DetailsList } from '../kit/details-list';
import { Fold } from '../kit/fold';
import { lazy } from '../kit/lazy';
import { Notice } from '../kit/notice';
import { Cautions } from './cautions';
import { outcomeTitle, PlaceLink, sourceRows } from './source-details';
import { t } from './text';

const Differences = lazy(async () => (await import('./differences')).Differences);

interface Props {
  report: RebuildReport;
  mark: RebuildMark | null;
  verdict: Verdict;
  network: string;
}

export function Result({ report, mark, verdict, network }: Props): VNode {
  const { outcome, failure, differences, source, compiler, framework, dependencies } = report;
  const isKept = mark !== null && JSON.stringify(mark.report.source) === JSON.stringify(source);
  const current = isKept && outcome === 'reproduced';
  const { used, recorded } = compiler;
  const wording = recorded ? 'compiler_recorded' : 'compiler_unrecorded';
  // Green is for a result that nothing qualifies.
  const isUnproved = report.code?.status === 'unproved';
  const isQualified = verdict === 'failed' || isUnproved || report.linkage.length > 0;
  const tone = report.warnings.length > 0 ? 'warn' : isQualified ? 'info' : 'good';
  return (
    <>
      {outcome === 'reproduced' && (
        <Notice tone={tone} title={outcomeTitle(report)}>
          {t('reproduced_note')} {isUnproved && t('code_unproved')}{' '}
          {markNote(report, verdict, mark)}
        </Notice>
      )}
      {differences && <Mismatch report={report} />}
      {failure && <Cause failure={failure} />}
      <Cautions report={report} network={network} />
      {differences && <Differences report={report} diff={differences} />}
      <DetailsList
        rows={[
          ...(source ? sourceRows(source) : []),
          [t('compiler'), used && t(wording, { used, recorded: inertText(recorded ?? '') })],
          [
            t('framework_row'),
            framework &&
              rich(t(`framework_${framework.chosenBy}`), {
                revision: <code>{inertText(shortRevision(framework.revision))}</code>,
              }),
          ],
          [t('built'), current && <DateText time={mark.builtAt} withTime />],
        ]}
      />
      {dependencies.length > 0 && <Dependencies report={report} />}
      {mark?.report.source && !current && (
        <p class="muted small">
          {rich(t('earlier_kept'), { source: <PlaceLink place={mark.report.source} /> })}
        </p>
      )}
    </>
  );
}

function Mismatch({ report }: { report: RebuildReport }): VNode {
  const look =
    report.outcome === 'differs' ? ({ tone: 'warn' } as const) : ({ icon: 'question' } as const);
  return (
    <Notice {...look} title={outcomeTitle(report)}>
      {differenceMessages(report).map(({ key, values }) => (
        <p key={key}>{inertText(t(key, values))}</p>
      ))}
    </Notice>
  );
}

function markNote(report: RebuildReport, verdict: Verdict, stored: RebuildMark | null): string {
  if (verdict === 'failed') return t('still_failed');
  const mark = markOf(report);
  if (mark?.otherDependencies) return stored ? t('marked_other') : '';
  if (mark) return stored ? t(mark.origin === 'user' ? 'marked_yours' : 'marked') : '';
  if (stored && markOf(stored.report)) return '';
  return t(report.warnings.length > 0 ? 'warned_unmarked' : 'folder_unmarked');
}

function Cause({ failure: { detail, output, retryAt } }: { failure: Failure }): VNode {
  const time = retryAt && <DateText time={retryAt} withTime />;
  return (
    <>
      <Notice tone="info" icon="question" title={t('could_not_build')}>
        {inertText(detail)} {time && [rich(t('retry_at'), { time }), ' ', t('retry_token')]}
      </Notice>
      {output && (
        <pre class="rebuild-output" role="group" tabIndex={0} aria-label={t('output')}>
          {inertText(output, { multiline: true })}
        </pre>
      )}
    </>
  );
}

function Dependencies({ report }: { report: RebuildReport }): VNode {
  const { dependencies, warnings } = report;
  return (
    <Fold
      summary={t('dependencies', { count: dependencies.length })}
      startOpen={warnings.length > 0}
    >
      <ul class="plain-list ruled">
        {dependencies.map((dependency, index) => {
          const { name, framework, bundled, repository, ref, path } = dependency;
          const notes = [repository && path, ref].filter(Boolean).join(' · ');
          return (
            <li key={index}>
              <div class="row">
                <strong>{inertText(name)}</strong>
                {framework && <span class="tag">{t('framework_tag')}</span>}
                {bundled && <span class="tag">{t('bundled_tag')}</span>}
                <PlaceLink place={dependency} />
              </div>
              {notes && <div class="muted small">{inertText(notes)}</div>}
            </li>
          );
        })}
      </ul>
      <p class="muted small">{t('dependencies_hint')}</p>
    </Fold>
  );
}
