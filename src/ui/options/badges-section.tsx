import type { VNode } from 'preact';
import type { Settings } from '../../storage/settings/schema';
import { updateSettings } from '../../storage/settings/store';
import { LEGEND } from '../kit/legend';
import { Notice } from '../kit/notice';
import { Section } from '../kit/section';
import { VerdictPill } from '../kit/verdict-pill';
import { t } from './text';
import { Toggle } from './toggle';

/** The switch of `verified` also covers signed code whose publisher is not confirmed. */
const SWITCHED = LEGEND.filter((grade) => grade !== 'unconfirmed');

export function BadgesSection({ settings: { badges } }: { settings: Settings }): VNode {
  return (
    <Section id="badges" title={t('badges')} hint={t('badges_hint')}>
      <div class="settings">
        {SWITCHED.map((verdict) => (
          <Toggle
            key={verdict}
            label={<VerdictPill verdict={verdict} />}
            hint={t(`badge_${verdict}`)}
            on={badges[verdict]}
            change={(on) =>
              updateSettings((s) => ({ ...s, badges: { ...s.badges, [verdict]: on } }))
            }
          />
        ))}
      </div>
      {!badges.failed && <Notice tone="warn">{t('badges_failed_off')}</Notice>}
    </Section>
  );
}
