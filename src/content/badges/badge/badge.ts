import type { PageSetup } from '../../../protocol/page';
import { sameData } from '../../../protocol/page-location';
import { verdictOfGrade } from '../../../verify/grade';
import type { Part } from '../../../wording/badge-parts';
import { addStyle, element, icon } from '../../../wording/elements';
import { BADGE_TAG } from '../dom-nodes';
import { lookOf, type BadgeContent, type BadgeModel } from './badge-model';
import { moveHost, type Position, type Size } from './badge-position';
import { badgeText } from './badge-text';

export interface Badge {
  host: HTMLElement;
  root: ShadowRoot;
  button: HTMLButtonElement;
  content: BadgeContent;
  /** Null while its ID cannot be seen. */
  position: Position | null;
  /** True if its words have changed. */
  say(content: BadgeContent): boolean;
  /** Of its pills, the one that says most first. */
  widths(): [size: Size, width: number][];
  moveTo(position: Position | null): void;
  activate(event: MouseEvent): void;
  remove(): void;
  /** Set by an open card. */
  onChange?: (() => void) | undefined;
}

export interface BadgeActions {
  showCard(badge: Badge): void;
  openReport(model: BadgeModel): void;
}

/** Makes a badge that is hidden until it is given a position. */
export function createBadge(
  content: BadgeContent,
  { words, style }: PageSetup,
  actions: BadgeActions,
): Badge {
  const host = document.createElement(BADGE_TAG);
  const root = host.attachShadow({ mode: 'open' });
  const button = root.appendChild(element('button', 'badge'));
  button.type = 'button';
  addStyle(root, style.css);
  let pills: HTMLElement[] = [];
  let drawn = '';

  function colour(): void {
    const { model } = badge.content;
    const scheme = badge.position?.isDark ? 'dark' : 'light';
    button.className = `badge ${lookOf(model)}-${scheme}${model.summary?.changes[0] ? ' ringed' : ''}`;
  }

  function draw(): void {
    const { model } = badge.content;
    const { full, brief, description } = badgeText(badge.content, words);
    setAttributes(host, model);
    colour();
    // Most new answers leave the words as they were.
    if (description === drawn) return;
    const path = style.icons[lookOf(model)] ?? '';
    pills = [pill('face', path, full), pill('brief', path, brief)];
    button.replaceChildren(...pills, pill('icon', path, []), element('span', 'line'));
    button.setAttribute('aria-label', (drawn = description));
  }

  const badge: Badge = {
    host,
    root,
    button,
    content,
    position: null,
    say(next) {
      const isNew = badge.onChange && !sameData(next, badge.content);
      const before = drawn;
      badge.content = next;
      draw();
      if (isNew) badge.onChange?.();
      return drawn !== before;
    },
    widths: () => pills.map((it, index) => [index ? 'brief' : 'full', it.offsetWidth]),
    moveTo(position) {
      const before = badge.position;
      if (sameData(position, before)) return;
      badge.position = position;
      moveHost(host, position);
      colour();
      if (position?.isDark !== before?.isDark) badge.onChange?.();
    },
    activate(event) {
      event.preventDefault();
      // A page must not be able to open tabs by clicking for the person.
      if (event.isTrusted && event.button < 2) actions.openReport(badge.content.model);
    },
    remove() {
      host.remove();
      badge.position = null;
      badge.onChange?.();
    },
  };
  draw();
  for (const type of ['pointerenter', 'focus']) {
    button.addEventListener(type, () => actions.showCard(badge));
  }
  button.addEventListener('click', badge.activate);
  button.addEventListener('auxclick', badge.activate);
  // The page would take these for a click outside its open menu, or for a shortcut.
  for (const type of ['click', 'auxclick', 'pointerdown', 'mousedown', 'keydown']) {
    root.addEventListener(type, (event) => {
      if (!('key' in event) || event.key === 'Enter' || event.key === ' ') event.stopPropagation();
    });
  }
  return badge;
}

function pill(name: string, path: string, parts: Part[]): HTMLElement {
  const words = parts.flatMap((part) => [' ', element('span', ...part)]);
  return element('span', `pill ${name}`, icon(path), ...words);
}

function setAttributes(host: HTMLElement, { packageId, state, summary, age }: BadgeModel): void {
  const values = {
    package: packageId,
    verdict: state === 'pending' ? state : verdictOfGrade(state),
    publisher: summary?.publisher ?? null,
    'source-matches': summary?.sourceMatch ? '' : null,
    stale: age === 'fresh' ? null : '',
  };
  for (const [name, value] of Object.entries(values)) {
    if (value === null) host.removeAttribute(`data-${name}`);
    else host.setAttribute(`data-${name}`, value);
  }
}
