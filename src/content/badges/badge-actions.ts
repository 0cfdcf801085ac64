import type { Client } from '../../protocol/channel';
import type { PageProtocol, Where } from '../../protocol/page';
import type { BadgeActions } from './badge/badge';
import { loadedCard } from './card/loaded-card';

export function badgeActions(ask: Client<PageProtocol>, where: Where): BadgeActions {
  return {
    async showCard(badge) {
      // Without leave to run scripts here, the browser's own tooltip has to do.
      if (!loadedCard())
        await ask('pageLoadCard', where).catch(
          () => (badge.button.title = badge.button.ariaLabel ?? ''),
        );
      loadedCard()?.(badge, where);
    },
    openReport({ target, summary }) {
      // A bare name may stand for a later version by the time the report asks.
      const exact =
        /^[^/]+\/[^/]+$/.test(target) && summary?.version ? `${target}/${summary.version}` : target;
      ask('pageOpenReport', { ...where, target: exact }).catch(console.warn);
    },
  };
}
