import type { VNode } from 'preact';
import { useContext, useEffect, useMemo, useRef } from 'preact/hooks';
import type { PackageRef } from '../../lookup/views';
import { knownSource, publishedSource } from '../../rebuild/source/choice';
import { isSystemPackage } from '../../sui/ids';
import { knownPackage } from '../../sui/known-packages';
import type { Report } from '../../verify/report';
import { repositoryLabel } from '../../verify/verdict-text';
import { Button } from '../kit/button';
import { Fold } from '../kit/fold';
import { lazy } from '../kit/lazy';
import { useAction } from '../kit/use-action';
import { SurfaceContext } from '../navigation/surface';
import { ReportSection } from '../report-parts/report-section';
import { handOver, takeOver } from './hand-over';
import { NamedBackNotice } from './named-back-notice';
import { OwnSource } from './own-source';
import { RunStatus } from './run-status';
import { ChoiceDetails, outcomeTitle } from './source-details';
import { t } from './text';
import { useRebuild } from './use-rebuild';
import { useRebuildMark } from './use-rebuild-mark';
import './rebuild.css';

const Result = lazy(async () => (await import('./result')).Result);

interface Props {
  report: Report;
  target: PackageRef;
}

export function RebuildSection(props: Props): VNode | null {
  const { network, packageId } = props.target;
  return isSystemPackage(packageId) ? null : <Rebuild key={`${network} ${packageId}`} {...props} />;
}

function Rebuild({ report, target }: Props): VNode {
  const { compact } = useContext(SurfaceContext);
  const known = useMemo(() => knownSource(report), [report]);
  const offered = useMemo(() => publishedSource(report) ?? known, [report, known]);
  const mark = useRebuildMark(target);
  const { run, start, cancel, forget } = useRebuild(target);
  const forgetting = useAction(forget);
  const top = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!takeOver(target.packageId)) return;
    top.current?.scrollIntoView({ block: 'center' });
    if (offered) start(offered);
  }, [target.packageId, offered, start]);

  const running = run.state === 'running';
  const shown = run.state === 'done' ? run.report : running ? null : mark?.report;
  const gist = running ? t('gist_running') : shown ? outcomeTitle(shown) : t('gist_idle');
  const begin = (): void => {
    if (compact) void handOver(target, report.version);
    else if (offered) start(offered);
  };
  const again = shown && shown.source?.origin === offered?.origin;
  const label = offered ? t(again ? 'start_again' : 'start') : t('open_page');

  return (
    <ReportSection title={t('title')} gist={gist} hint={t('hint')}>
      <div class="stack rebuild" ref={top}>
        <RunStatus run={run} />
        {shown && (
          <Result report={shown} mark={mark} verdict={report.verdict} network={target.network} />
        )}
        {report.listing?.git && !report.publisher && <NamedBackNotice target={target} />}
        {!shown && !running && known && offered === known && (
          <p>{t('known_source', { title: knownPackage(report.originalId ?? '')?.title ?? '' })}</p>
        )}
        {!shown && !running && offered && <ChoiceDetails choice={offered} />}
        {!shown && !running && !offered && (
          <p>{t(report.verdict === 'unavailable' ? 'none_known' : 'none_published')}</p>
        )}
        {(offered || compact || running || mark) && (
          <div class="row">
            {/* One button starts and cancels, so that the keyboard's focus stays on it. */}
            {(offered || compact || running) && (
              <Button
                look={shown || running ? 'plain' : 'primary'}
                onClick={running ? cancel : begin}
              >
                {running ? t('cancel') : label}
              </Button>
            )}
            {mark && !running && (
              <Button look="quiet" busy={forgetting.busy} onClick={() => forgetting.run()}>
                {t('forget')}
              </Button>
            )}
            {!shown && !running && (
              <span class="muted small">{t(compact ? 'opens_page' : 'asks_github')}</span>
            )}
          </div>
        )}
        {forgetting.error && <p role="alert">{forgetting.error}</p>}
        {!compact && offered && (
          <Fold summary={t('other_source')}>
            {known && known !== offered && (
              <div class="row">
                <Button busy={running} onClick={() => start(known)}>
                  {t('start_known', { repository: repositoryLabel(known.url) })}
                </Button>
              </div>
            )}
            <OwnSource busy={running} start={start} />
          </Fold>
        )}
        {!compact && !offered && <OwnSource busy={running} start={start} />}
      </div>
    </ReportSection>
  );
}
