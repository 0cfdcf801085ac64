import type { ComponentChildren, VNode } from 'preact';
import type { PackageRef } from '../../lookup/views';
import { systemPackageTitle } from '../../sui/ids';
import { knownPackage } from '../../sui/known-packages';
import type { Report } from '../../verify/report';
import { packageTitle } from '../../verify/verdict-text';
import { say } from '../../wording/power/text';
import { SubjectHeader } from '../report-parts/subject-header';
import { t } from '../report-parts/text';

interface Props {
  target: PackageRef;
  report: Report | null;
  tags?: ComponentChildren;
  actions?: ComponentChildren;
}

export function PackageHeader({ target, report, tags, actions }: Props): VNode {
  const { network, packageId } = target;
  const name = report?.name ?? target.name ?? null;
  const unnamed = t(report?.verdict === 'unregistered' ? 'unnamed_package' : 'package');
  const known = knownPackage(report?.originalId ?? packageId);
  return (
    <SubjectHeader
      title={
        name === null
          ? (systemPackageTitle(packageId) ?? known?.title ?? unnamed)
          : packageTitle(packageId, name)
      }
      network={network}
      id={packageId}
      actions={actions}
      tags={
        <>
          {report?.version != null && (
            <span class="tag">{t('version', { version: report.version })}</span>
          )}
          {known && <span class="tag">{say('known_mark')}</span>}
          {tags}
        </>
      }
    />
  );
}
