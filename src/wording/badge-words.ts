import type { Grade } from '../verify/grade';
import { t, verdictText } from './page-text';

type Phrase =
  | 'version'
  | 'from'
  | 'newer_mark'
  | 'source_mark'
  | 'your_source_mark'
  | 'changed_mark'
  | 'badge_label';

/** What badges say, with `{placeholders}` unfilled. */
export type BadgeWords = Record<Grade | Phrase, string>;

/** The worker reads these for a page, where the first call to i18n blocks until all are loaded. */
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
    version: t('version'),
    from: t('from'),
    newer_mark: t('newer_mark'),
    source_mark: t('source_mark'),
    your_source_mark: t('your_source_mark'),
    changed_mark: t('changed_mark'),
    badge_label: t('badge_label'),
  };
}
