import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { plural, rich } from '../../base/translator';
import type { TypePart } from '../../lookup/objects/type-parts';
import { isSystemPackage } from '../../sui/ids';
import { packageTitle } from '../../verify/verdict-text';
import { commaList } from '../../wording/phrases';
import { FailedDependencies } from '../facts/dependencies';
import { useVersions } from '../facts/use-versions';
import { Failure } from '../kit/await';
import { Notice } from '../kit/notice';
import { QueryLink } from '../navigation/query-link';
import { useAnswers } from '../packages/use-verdicts';
import { Freshness } from '../report/freshness';
import { useReport } from '../report/use-report';
import { PendingCard, VerdictCard } from '../report/verdict-card';
import { t } from '../values/text';

interface Props {
  network: string;
  part: TypePart;
  note: string | null;
}

/** The verdict of the one package that tells a type from its copies, and of that version only. */
export function OriginVerdict({ network, part: { packageId, names }, note }: Props): VNode {
  const target = useMemo(() => ({ network, packageId }), [network, packageId]);
  const live = useReport(target);
  const { view } = live;
  const report = view.state === 'ready' ? view.value.report : null;
  const versions = useVersions(target, view);
  const dependencies = useAnswers(network, report?.dependencies.map((row) => row.packageId) ?? []);

  const version = report?.verdict === 'system' ? null : (report?.version ?? null);
  const listed = versions.state === 'ready' ? versions.value.versions.at(-1) : undefined;
  const latest = Math.max(listed?.version ?? 0, report?.latestVersion ?? 0);
  const link = (
    <QueryLink network={network} text={packageId}>
      {report?.name || isSystemPackage(packageId) ? (
        packageTitle(packageId, report?.name ?? null)
      ) : (
        // In full, since a copy can match the ends of an ID.
        <code>{packageId}</code>
      )}
    </QueryLink>
  );
  const sentence = t(`defined_${version === null ? 'by' : 'in'}_${plural(names.length)}`);
  return (
    <>
      <p class="origin" data-package={packageId}>
        {rich(sentence, { names: <strong>{commaList(names)}</strong>, package: link, version })}{' '}
        {note && <span class="muted">{note}</span>}
      </p>
      {report && <FailedDependencies report={report} answers={dependencies} />}
      <div aria-live="polite">
        {view.state === 'loading' && <PendingCard />}
        {view.state === 'failed' && <Failure title={t('no_verdict')} {...view} />}
        {view.state === 'ready' && (
          <VerdictCard report={view.value.report}>
            <Freshness view={view.value} live={live} />
          </VerdictCard>
        )}
      </div>
      {version !== null && latest > version && (
        <Notice>
          {t('newer', { version, latest })}{' '}
          {listed?.version === latest && (
            <QueryLink network={network} text={listed.packageId}>
              {t('open_newer', { latest })}
            </QueryLink>
          )}
        </Notice>
      )}
    </>
  );
}
