import type { ComponentChild, VNode } from 'preact';
import { useCallback } from 'preact/hooks';
import type { AuthorityView, CapHolder } from '../../lookup/facts/views';
import { askFacts } from '../../protocol/facts';
import { Await } from '../kit/await';
import { CopyId } from '../kit/copy-id';
import { DetailsList } from '../kit/details-list';
import { Icon } from '../kit/icon';
import { QueryLink } from '../navigation/query-link';
import { gistOf, ReportSection } from '../report-parts/report-section';
import type { SectionProps } from '../report-parts/section-props';
import { t } from './text';
import { useFact } from './use-fact';
import './facts.css';

const POLICY_KEYS = {
  compatible: 'policy_compatible',
  additive: 'policy_additive',
  'dependencies-only': 'policy_dependencies',
  unknown: 'policy_unknown',
} as const;

/** Who can change the package: the holder of its UpgradeCap, and what the cap allows. */
export function Authority({ target, view }: SectionProps): VNode {
  const result = useFact(
    useCallback(() => askFacts('authority', target), [target]),
    view,
  );
  const gist = gistOf(result, ({ holder }) => t(`holder_${holder.kind}`));
  return (
    <ReportSection title={t('authority')} gist={gist}>
      <Await result={result} loading={t('authority_loading')} failure={t('authority_failed')}>
        {(authority) => <Holder network={target.network} authority={authority} />}
      </Await>
    </ReportSection>
  );
}

function Holder({ network, authority }: { network: string; authority: AuthorityView }): VNode {
  const { holder, policy, capId, immutable } = authority;
  return (
    <>
      <p class="authority">
        <Icon name={holder.kind === 'unknown' ? 'question' : immutable ? 'lock' : 'unlock'} />
        <span>{explanation(holder)}</span>
      </p>
      {(capId !== null || policy !== null) && (
        <DetailsList
          rows={[
            holderRow(network, holder),
            [t('policy'), policy && !immutable && t(POLICY_KEYS[policy])],
            [t('cap'), capId && <CopyId id={capId} />],
          ]}
        />
      )}
    </>
  );
}

function explanation(holder: CapHolder): string {
  if (holder.kind !== 'unknown') return t(`means_${holder.kind}`);
  return t(holder.why === 'cap-not-found' ? 'means_not_found' : 'means_no_history');
}

function holderRow(network: string, holder: CapHolder): [string, ComponentChild] {
  if (holder.kind === 'address') return [t('held_by'), <CopyId id={holder.address} />];
  if (holder.kind === 'object') return [t('held_by'), <CopyId id={holder.objectId} />];
  if (holder.kind !== 'wrapped' && holder.kind !== 'destroyed') return [t('held_by'), null];
  return [
    t(`${holder.kind}_in`),
    <QueryLink network={network} text={holder.transaction}>
      {t('transaction', { digest: holder.transaction.slice(0, 8) })}
    </QueryLink>,
  ];
}
