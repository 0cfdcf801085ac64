import type { Client } from '../../../protocol/channel';
import type { PageProtocol, Where } from '../../../protocol/page';
import { shortId } from '../../../sui/ids';
import { addStyle, element } from '../../../wording/elements';
import { t } from '../../../wording/page-text';
import type { Badge } from '../badge/badge';
import css from './card.css?inline';
import { cardContents, type CardFacts } from './contents';
import { position } from './position';

const FACTS_MS = 30_000;

export interface Card {
  element: HTMLElement;
  close(): void;
}

/**
 * The card lives in its badge's shadow root, so that it comes next in the tab order, and shows in
 * the top layer, where nothing on the page can clip or cover it.
 */
export function openCard(badge: Badge, ask: Client<PageProtocol>, where: Where): Card {
  const card = element('div', 'card');
  card.setAttribute('role', 'dialog');
  card.popover = 'manual';
  card.tabIndex = -1;
  const report = element('button', 'report', t('open_report'));
  report.type = 'button';
  report.addEventListener('click', badge.activate);
  let facts: CardFacts | null = null;

  function draw(): void {
    const { model } = badge.content;
    const dark = Boolean(badge.position?.isDark);
    const { summary } = model;
    const hadFocus = card.contains(badge.root.activeElement);
    if (summary && summary.verdict !== 'system')
      facts ??= loadFacts(ask, { ...where, packageId: summary.packageId });
    card.classList.toggle('dark', dark);
    card.setAttribute(
      'aria-label',
      t('card_label', { id: model.packageId ? shortId(model.packageId) : model.target }),
    );
    card.replaceChildren(...cardContents({ model, dark }, facts, report));
    // The verdict's sentence is read out with the badge.
    card.querySelector('p')?.setAttribute('id', 'verdict');
    if (hadFocus) report.focus();
  }

  addStyle(badge.root, css);
  draw();
  badge.root.append(card);
  card.showPopover();
  badge.button.setAttribute('aria-describedby', 'verdict');
  const place = (): void => position(card, badge.button);
  const resizes = new ResizeObserver(place);
  resizes.observe(card);
  place();
  addEventListener('scroll', place, { capture: true, passive: true });
  badge.onChange = () => (badge.position ? draw() : close());

  function close(): void {
    resizes.disconnect();
    removeEventListener('scroll', place, { capture: true });
    badge.onChange = undefined;
    badge.button.removeAttribute('aria-describedby');
    card.remove();
  }
  return { element: card, close };
}

function loadFacts(ask: Client<PageProtocol>, data: Where & { packageId: string }): CardFacts {
  const inTime = <Value>(reply: Promise<Value>): Promise<Value> =>
    new Promise((resolve, reject) => {
      const timer = setTimeout(reject, FACTS_MS);
      reply.then(resolve, reject).finally(() => clearTimeout(timer));
    });
  return {
    history: inTime(ask('pageHistory', data)),
    control: inTime(ask('pageControl', data)),
    cautions: inTime(ask('pageCautions', data)),
    open: (target) =>
      void ask('pageOpenReport', { ...data, target, isImitated: true }).catch(() => null),
    dependencies: inTime(ask('pageDependencies', data)),
  };
}
