import type { WatchChange } from '../lookup/summary';
import { repositoryLabel } from '../verify/verdict-text';
import { ago } from './age-text';
import { t } from './page-text';
import { controlChangeText } from './power/control-change';

export function changeSentence(change: WatchChange): string {
  if (change.kind === 'upgraded') return t('change_upgraded', { from: change.from, to: change.to });
  if (change.kind === 'lost-provenance') return t('change_lost_provenance');
  if (change.kind !== 'other-repository') return controlChangeText(change);
  return t('change_other_repository', {
    from: repositoryLabel(change.from),
    to: repositoryLabel(change.to),
  });
}

export function ageText(time: number): string {
  return ago(time, Date.now());
}
