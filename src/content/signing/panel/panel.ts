import type { PanelRequest } from '../../../protocol/signing/messages';
import { t, timeText } from '../../../protocol/signing/text';
import { addStyle, element, icon } from '../../../wording/elements';
import { details } from './details';
import { gist } from './gist';
import { otherRequests } from './others';
import css from './panel.css?inline';
import { made, type Actions, type Child, type Room } from './parts';
import { stayOnTop } from './stay-on-top';

export const PANEL_TAG = 'sui-provenance-panel';
const CROSS = 'M4 4l8 8m0-8l-8 8';

/** In the order in which they are tried. Warnings are the last to give way. */
const ROOMS: Room[] = [
  { warnings: 6, lines: 6, prediction: 'whole' },
  ...[6, 4, 2, 1].map((lines): Room => ({ warnings: 6, lines, prediction: 'own' })),
  ...[6, 4, 3, 2, 1].map((warnings): Room => ({ warnings, lines: 1, prediction: 'none' })),
];

export interface Panel {
  /** The first is shown, and the rest are folded away. With none, the panel leaves the page. */
  show(requests: PanelRequest[]): void;
}

export interface PanelActions extends Actions {
  dismiss(): void;
}

/** The page can read its own requests anyway. It must not read those of another origin's frame. */
export function createPanel(actions: PanelActions): Panel {
  const panels: Partial<Record<ShadowRootMode, Panel>> = {};
  return {
    show(requests) {
      const mode = requests.every(({ origin }) => origin === location.origin) ? 'open' : 'closed';
      panels[mode === 'open' ? 'closed' : 'open']?.show([]);
      (panels[mode] ??= panelIn(mode, actions)).show(requests);
    },
  };
}

/** It shows in the top layer, where nothing on the page can clip it, and never takes the focus. */
function panelIn(mode: ShadowRootMode, { dismiss, ...actions }: PanelActions): Panel {
  const host = document.createElement(PANEL_TAG);
  const root = host.attachShadow({ mode });
  const place = element('span', 'muted small');
  const close = element('button', 'close', icon(CROSS));
  close.title = close.ariaLabel = t('dismiss');
  const body = element('div', 'body');
  // What may scroll must be in reach of the keyboard.
  body.tabIndex = 0;
  const announcer = element('p', 'announcer');
  const panel = element(
    'section',
    'panel',
    element('div', 'head', element('div', '', element('h2', '', t('title')), place), close),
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

  function announce({ announcement: text }: PanelRequest, isUrgent: boolean): void {
    announcer.role = isUrgent ? 'alert' : 'status';
    // Screen readers speak a change to a live region, and not the text that it arrives with.
    requestAnimationFrame(() => announcer.textContent === text || announcer.replaceChildren(text));
  }

  let drawn = '';
  return {
    show(requests) {
      const [first, ...others] = requests;
      const news = JSON.stringify(requests);
      if (news === drawn && host.isConnected) return;
      drawn = news;
      if (!first) {
        announcer.replaceChildren();
        return host.remove();
      }
      const isEmpty = first.grade === 'system' && first.review?.packages.length === 0;
      host.dataset.verdict = panel.dataset.verdict = isEmpty ? 'none' : first.grade;
      panel.toggleAttribute('data-warned', first.mark === 'warned');
      place.textContent = placeText(first);
      // Outside the body, which frameworks own and dialogs make inert.
      if (!host.isConnected) document.documentElement.append(host);
      panel.togglePopover(true);
      const count = requests.filter(({ ending }) => ending === null).length;
      redraw(root, body, first.key, (room) => [
        count > 1 && made('p', 'caution pinned', t('several_open', { count })),
        ...gist(first, room, actions),
        details(first, room, actions),
        otherRequests(others, actions),
      ]);
      const isUrgent = first.mark === 'failed' || first.mark === 'warned';
      if (!first.isBusy || isUrgent) announce(first, isUrgent);
    },
  };
}

function placeText(request: PanelRequest): string {
  const { origin, ending } = request;
  const values = {
    host: new URL(origin).host,
    network: request.network ?? t('unknown_network'),
    time: timeText(request),
  };
  const place = t(origin === location.origin ? 'place' : 'place_with_host', values);
  return ending ? `${place} · ${t(`ending_${ending}`)}` : place;
}

/**
 * Draws as many lines as fit without scrolling. Answers arrive while the person reads, so what
 * they opened stays open, and the focus stays put.
 */
function redraw(
  root: ShadowRoot,
  body: HTMLElement,
  key: string,
  draw: (room: Room) => Child[],
): void {
  const { activeElement } = root;
  const focused = activeElement instanceof HTMLElement ? activeElement.dataset.place : undefined;
  const folds = (): HTMLDetailsElement[] => [...body.querySelectorAll('details')];
  const opened = folds().flatMap((fold) => (fold.open ? [fold.dataset.key] : []));
  const scrollTop = body.dataset.key === key ? body.scrollTop : 0;
  body.dataset.key = key;
  for (const room of ROOMS) {
    body.replaceChildren(...draw(room).flatMap((child) => child || []));
    if (body.scrollHeight <= body.clientHeight) break;
  }
  for (const fold of folds()) fold.open = opened.includes(fold.dataset.key);
  body.scrollTop = scrollTop;
  if (focused === undefined) return;
  const places = [...body.querySelectorAll<HTMLElement>('[data-place]')];
  (places.find((it) => it.dataset.place === focused) ?? body).focus({ preventScroll: true });
}
