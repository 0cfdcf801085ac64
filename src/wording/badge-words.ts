import type { Grade } from '../verify/grade';
import { verdictText } from '../verify/verdict-text';
import { t } from './page-text';

type Phrase = 'so_far' | 'so_far_old' | 'refreshing' | 'stale' | 'badge_label';

/** What badges say beside a summary's own parts, with `{placeholders}` unfilled. */
export type BadgeWords = Record<Grade | Phrase, string>;

/** The worker sends these to a page, so that the badge script carries no catalogue. */
export function badgeWords(): BadgeWords {
  return {
    verified: verdictText('label_verified'),
    unconfirmed: verdictText('label_unconfirmed'),
    failed: verdictText('label_failed'),
    registered: verdictText('label_registered'),
    unregistered: verdictText('label_unregistered'),
    system: verdictText('label_system'),
    unavailable: verdictText('label_unavailable'),
    pending: verdictText('label_pending'),
    so_far: t('so_far'),
    so_far_old: t('so_far_old'),
    refreshing: t('refreshing_mark'),
    stale: t('stale_mark'),
    badge_label: t('badge_label'),
  };
}
