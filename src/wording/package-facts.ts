import type { AuthorityView, CapHolder } from '../lookup/facts/views';
import type { WatchChange } from '../lookup/summary';
import { shortId } from '../sui/ids';
import { repositoryLabel } from './packages';
import { t } from './page-text';

export function changeSentence(change: WatchChange): string {
  if (change.kind === 'upgraded') return t('change_upgraded', { from: change.from, to: change.to });
  if (change.kind === 'lost-provenance') return t('change_lost_provenance');
  return t('change_other_repository', {
    from: repositoryLabel(change.from),
    to: repositoryLabel(change.to),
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
