import type { ComponentChild, VNode } from 'preact';
import type { AuthorityView, CapHolder } from '../../lookup/authority/views';
import { say } from '../../wording/power/text';
import { holderGist, wrapperIn } from '../../wording/power/who';
import { Await } from '../kit/await';
import { CopyId } from '../kit/copy-id';
import { Icon } from '../kit/icon';
import { QueryLink } from '../navigation/query-link';
import { HolderDetails } from '../power/holder-details';
import { gistOf, ReportSection } from '../report-parts/report-section';
import type { SectionProps } from '../report-parts/section-props';
import { t } from './text';
import './facts.css';

const POLICY_KEYS = {
  compatible: 'policy_compatible',
  additive: 'policy_additive',
  'dependencies-only': 'policy_dependencies',
  unknown: 'policy_unknown',
} as const;

/** Who can change the package: the holder of its UpgradeCap, and what the cap allows. */
export function Authority({ target, authority: result }: SectionProps): VNode {
  const gist = gistOf(result, ({ holder }) => holderGist(holder) ?? t(`holder_${kindOf(holder)}`));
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
      <HolderDetails
        network={network}
        holder={holder}
        rows={[
          ...transactionRows(network, holder),
          [t('policy'), policy && !immutable && t(POLICY_KEYS[policy])],
          [t('cap'), capId && <CopyId id={capId} />],
        ]}
      />
    </>
  );
}

/** A cap that was sent to an object's ID is held by that object. */
function kindOf(holder: CapHolder): CapHolder['kind'] {
  return holder.kind === 'address' && wrapperIn(holder) ? 'object' : holder.kind;
}

function explanation(holder: CapHolder): string {
  if (holder.kind === 'unknown') {
    return t(holder.why === 'cap-not-found' ? 'means_not_found' : 'means_no_history');
  }
  if (holder.kind !== 'address') return t(`means_${holder.kind}`);
  if (holder.wrapper) return t('means_object');
  return say(holder.keyless ? 'keyless' : 'address_upgrades');
}

function transactionRows(network: string, holder: CapHolder): [string, ComponentChild][] {
  if (!('transaction' in holder) || holder.transaction === null) return [];
  const link = (
    <QueryLink network={network} text={holder.transaction}>
      {t('transaction', { digest: holder.transaction.slice(0, 8) })}
    </QueryLink>
  );
  return [[t(`${holder.kind}_in`), link]];
}
