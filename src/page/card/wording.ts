import type { Tally } from '../../extension/messages/page-protocol';
import { inertText } from '../../inert-text';
import type { AuthorityView, CapHolder } from '../../lookup/facts/views';
import type { WatchChange } from '../../lookup/summary';
import { shortId } from '../../sui/ids';
import { VERDICTS, type Reason } from '../../verify/report';
import type { BadgeModel } from '../badge/model';
import { t, verdictText } from '../text';

const REASON_KEYS = {
  malformed: 'malformed',
  'foreign-transaction': 'foreign_transaction',
  signature: 'signature',
  builder: 'builder',
  source: 'source',
  bytecode: 'bytecode',
  'no-provenance': 'no_provenance',
  'other-version': 'other_version',
  network: 'network',
  'rate-limited': 'rate_limited',
  'transaction-missing': 'transaction_missing',
  'inconsistent-data': 'inconsistent_data',
  unsupported: 'unsupported',
  'too-large': 'too_large',
  'stale-root': 'stale_root',
} as const satisfies Record<Reason, string>;

export function repositoryText(repository: string): string {
  return inertText(repository.replace(/^https:\/\//, ''));
}

export function verdictSentence({ state, reason, summary }: BadgeModel): string {
  if (reason) return verdictText(REASON_KEYS[reason]);
  if (state === 'failed' || state === 'registered' || state === 'unavailable')
    return verdictText(`label_${state}`);
  return verdictText(state, { repository: repositoryText(summary?.repository ?? '') });
}

export function changeSentence(change: WatchChange): string {
  if (change.kind === 'upgraded') return t('change_upgraded', { from: change.from, to: change.to });
  if (change.kind === 'lost-provenance') return t('change_lost_provenance');
  return t('change_other_repository', {
    from: repositoryText(change.from),
    to: repositoryText(change.to),
  });
}

export function authorityText({ immutable, holder, policy }: AuthorityView): string {
  if (immutable) return t('immutable');
  if (policy === 'additive') return t('policy_additive', { holder: holderText(holder) });
  if (policy === 'dependencies-only')
    return t('policy_dependencies_only', { holder: holderText(holder) });
  return holderText(holder);
}

function holderText(holder: CapHolder): string {
  switch (holder.kind) {
    case 'address':
      return t('holder_address', { id: shortId(holder.address) });
    case 'object':
      return t('holder_object', { id: shortId(holder.objectId) });
    case 'shared':
    case 'wrapped':
    case 'system':
      return t(`holder_${holder.kind}`);
    default:
      return t('holder_unknown');
  }
}

/** Worst first: "1 failed, 2 verified". */
export function tallyParts(tally: Tally): string[] {
  return VERDICTS.flatMap((verdict) => {
    const count = tally[verdict];
    return count ? t(`tally_${verdict}`, { count }) : [];
  });
}

const MINUTES = [
  ['day', 1440],
  ['hour', 60],
  ['minute', 1],
] as const;

export function ageText(time: number): string {
  const minutes = (Date.now() - time) / 60_000;
  const unit = MINUTES.find(([, length]) => minutes >= length);
  if (!unit) return t('just_now');
  return new Intl.RelativeTimeFormat(t('language')).format(-Math.floor(minutes / unit[1]), unit[0]);
}
