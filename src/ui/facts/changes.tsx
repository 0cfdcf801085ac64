import type { VNode } from 'preact';
import { useCallback, useState } from 'preact/hooks';
import { rich } from '../../base/translator';
import type { VersionView } from '../../lookup/facts/views';
import type { PackageRef } from '../../lookup/views';
import { askFacts } from '../../protocol/facts';
import { isSystemPackage } from '../../sui/ids';
import { storedBytecode } from '../code/bytecode';
import { Await } from '../kit/await';
import { lazy } from '../kit/lazy';
import { useAsync } from '../kit/use-async';
import { gistOf, ReportSection } from '../report-parts/report-section';
import type { SectionProps } from '../report-parts/section-props';
import { t } from './text';

const DiffList = lazy(async () => (await import('./diff-list')).DiffList);

/** What changed between any two versions. It starts on the step that made the open version. */
export function Changes({ target, versions }: SectionProps): VNode | null {
  // A system package is replaced in place, so its old versions have no ID to ask by.
  if (isSystemPackage(target.packageId) || versions.state === 'loading') return null;
  if (versions.state === 'ready' && versions.value.versions.length < 2) return null;
  return (
    <ReportSection title={t('changes')} gist={gistOf(versions, () => t('changes_gist'))}>
      <Await result={versions} failure={t('changes_no_versions')}>
        {(lineage) => <Comparison target={target} versions={lineage.versions} />}
      </Await>
    </ReportSection>
  );
}

function Comparison({ target, versions }: { target: PackageRef; versions: VersionView[] }): VNode {
  const ids = versions.map(({ packageId }) => packageId);
  const step = Math.max(1, ids.indexOf(target.packageId));
  const [from, setFrom] = useState(ids[step - 1] ?? target.packageId);
  const [to, setTo] = useState(ids[step] ?? target.packageId);
  const choice = (label: string, value: string, pick: (id: string) => void): VNode => (
    <select aria-label={label} value={value} onChange={(event) => pick(event.currentTarget.value)}>
      {versions.toReversed().map(({ packageId, version }) => (
        <option key={packageId} value={packageId}>
          {t('version', { version })}
        </option>
      ))}
    </select>
  );
  return (
    <>
      <div class="row">
        {rich(t('changes_between'), {
          from: choice(t('changes_from'), from, setFrom),
          to: choice(t('changes_to'), to, setTo),
        })}
      </div>
      {from === to ? (
        <p class="muted">{t('changes_same')}</p>
      ) : (
        <Difference network={target.network} from={from} to={to} />
      )}
    </>
  );
}

function Difference({ network, from, to }: { network: string; from: string; to: string }): VNode {
  const result = useAsync(
    useCallback(() => askFacts('diff', { network, from, to }), [network, from, to]),
  );
  const sides = useCallback(
    () => Promise.all([storedBytecode(network, from), storedBytecode(network, to)]),
    [network, from, to],
  );
  return (
    <Await result={result} loading={t('changes_loading')} failure={t('changes_failed')}>
      {(diff) => <DiffList network={network} diff={diff} sides={sides} />}
    </Await>
  );
}
