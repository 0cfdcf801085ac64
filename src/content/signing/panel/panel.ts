import type { PanelRequest } from '../../../protocol/signing/messages';
import { markOf, needsAttention } from '../../../protocol/signing/request-grade';
import { announcement, timeText } from '../../../protocol/signing/request-wording';
import { t } from '../../../protocol/signing/text';
import { addStyle, element, icon } from '../../../wording/elements';
import { banner, details, isAlarming, type Openers } from './contents';
import { earlierAlarm, earlierRequest } from './earlier';
import css from './panel.css?inline';
import { stayOnTop } from './stay-on-top';
import { summary, type Preview } from './summary';

export const PANEL_TAG = 'sui-provenance-panel';
const CROSS = 'M4 4l8 8m0-8l-8 8';

export interface Panel {
  /** Newest first. With none, the panel leaves the page. */
  show(requests: PanelRequest[]): void;
}

export interface PanelActions extends Openers {
  dismiss(): void;
  preview: Preview;
}

/** It shows in the top layer, where nothing on the page can clip it, and never takes the focus. */
export function createPanel({ dismiss, preview, ...openers }: PanelActions): Panel {
  const host = document.createElement(PANEL_TAG);
  const root = host.attachShadow({ mode: 'open' });
  const place = element('span', 'muted small');
  const close = element('button', 'close', icon(CROSS));
  close.title = close.ariaLabel = t('dismiss');
  const top = element('div', '');
  const body = element('div', 'body');
  // What may scroll must be in reach of the keyboard.
  body.tabIndex = 0;
  const announcer = element('p', 'announcer');
  const panel = element(
    'section',
    'panel',
    element('div', 'head', element('div', '', element('h2', '', t('title')), place), close),
    top,
    body,
    element('p', 'foot', element('strong', '', t('brand')), ` · ${t('caveat')}`),
    announcer,
  );
  panel.ariaLabel = t('panel_label');
  panel.popover = 'manual';
  addStyle(root, css);
  root.append(panel);
  stayOnTop(host, panel, body);

  let cameFrom: EventTarget | null = null;
  host.addEventListener('focusin', (event) => (cameFrom = event.relatedTarget));
  function leave(event: Event): void {
    if (!event.isTrusted) return;
    if (root.activeElement && cameFrom instanceof HTMLElement) cameFrom.focus();
    dismiss();
  }
  close.addEventListener('click', leave);
  panel.addEventListener('keydown', (event) => event.key === 'Escape' && leave(event));
  // A dapp's own dialog would take these as a click outside it, or as its own Escape, and close.
  // Its scroll lock would cancel the last two.
  for (const type of ['click', 'pointerdown', 'mousedown', 'keydown', 'wheel', 'touchmove']) {
    root.addEventListener(type, (event) => event.stopPropagation(), { passive: true });
  }

  function announce(request: PanelRequest, isUrgent: boolean): void {
    announcer.role = isUrgent ? 'alert' : 'status';
    const text = announcement(request);
    // Screen readers speak a change to a live region, and not the text that it arrives with.
    requestAnimationFrame(() => announcer.textContent === text || announcer.replaceChildren(text));
  }

  let drawn = '';
  return {
    show(requests) {
      const [newest, ...earlier] = requests;
      const news = JSON.stringify(requests);
      if (news === drawn && host.isConnected) return;
      drawn = news;
      if (!newest) {
        announcer.replaceChildren();
        return host.remove();
      }
      const worst = markOf(newest);
      host.dataset.verdict = panel.dataset.verdict = worst ?? 'none';
      place.textContent = t('place', {
        network: newest.network ?? t('unknown_network'),
        time: timeText(newest),
      });
      if (newest.rejected) place.append(` · ${t('rejected')}`);
      const isWarned = needsAttention(newest.summary.alerts);
      panel.toggleAttribute('data-warned', isWarned);
      // An answer that warns stays in view. Any other comes after what moves.
      const [pinned, after] = isAlarming(newest) ? [[banner(newest)], []] : [[], [banner(newest)]];
      top.replaceChildren(...pinned, ...earlierAlarm(earlier));
      const folds = earlier.map((request) => earlierRequest(request, openers, preview));
      const isAnother = body.dataset.key !== newest.key;
      body.dataset.key = newest.key;
      redraw(root, body, [
        ...summary(newest, preview, openers.openReport),
        ...after,
        details(newest, openers),
        ...folds,
      ]);
      if (isAnother) body.scrollTop = 0;
      // Outside the body, which frameworks own and dialogs make inert.
      if (!host.isConnected) document.documentElement.append(host);
      panel.togglePopover(true);
      const isUrgent = worst === 'failed' || isWarned;
      if (newest.settled || isUrgent) announce(newest, isUrgent);
    },
  };
}

/** Verdicts arrive while the person reads, so what they opened stays open and the focus stays put. */
function redraw(root: ShadowRoot, body: HTMLElement, children: HTMLElement[]): void {
  const { activeElement } = root;
  const focused = activeElement instanceof HTMLElement ? activeElement.dataset.place : undefined;
  const folds = (): HTMLDetailsElement[] => [...body.querySelectorAll('details')];
  const opened = folds().flatMap((fold) => (fold.open ? [fold.dataset.key] : []));
  body.replaceChildren(...children);
  for (const fold of folds()) fold.open = opened.includes(fold.dataset.key);
  if (focused === undefined) return;
  const places = [...body.querySelectorAll<HTMLElement>('[data-place]')];
  (places.find((it) => it.dataset.place === focused) ?? body).focus({ preventScroll: true });
}
