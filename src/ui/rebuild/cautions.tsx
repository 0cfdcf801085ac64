import type { VNode } from 'preact';
import { inertText } from '../../base/inert-text';
import { rich } from '../../base/translator';
import { linkageMessage } from '../../rebuild/explain';
import type { RebuildReport } from '../../rebuild/report';
import { shortId } from '../../sui/ids';
import { commaList } from '../../wording/phrases';
import { Notice } from '../kit/notice';
import { QueryLink } from '../navigation/query-link';
import { t } from './text';

const KEYS = [
  ['foreign-framework', 'foreign_framework'],
  ['unconfirmed-framework', 'unconfirmed_framework'],
  ['unconfirmed-commit', 'unconfirmed_commit'],
  ['outside-modules', 'outside_modules'],
] as const;

export function Cautions({ report, network }: { report: RebuildReport; network: string }): VNode {
  const { warnings, linkage } = report;
  const id = (packageId: string | null): VNode | null =>
    packageId ? (
      <QueryLink network={network} text={packageId}>
        {shortId(packageId)}
      </QueryLink>
    ) : null;
  return (
    <>
      {KEYS.map(([kind, key]) => {
        const found = warnings.filter((warning) => warning.kind === kind);
        const names = commaList(found.flatMap((it) => ('dependency' in it ? it.dependency : [])));
        const [detail = ''] = found.flatMap((it) => ('detail' in it && it.detail) || []);
        return (
          found.length > 0 && (
            <Notice key={kind} tone="warn" title={t(`${key}_title`)}>
              {t(key, { names: inertText(names) })} {inertText(detail)}
            </Notice>
          )
        );
      })}
      {linkage.length > 0 && (
        <Notice tone="warn" title={t('linkage_title')}>
          {linkage.map((link) => (
            <p key={link.originalId}>
              {rich(t(linkageMessage(link)), {
                name: inertText(link.dependency ?? ''),
                onChain: id(link.onChain),
                inSource: id(link.inSource),
              })}
            </p>
          ))}
        </Notice>
      )}
    </>
  );
}
