import { sameData } from '../../../protocol/page-location';
import { verdictOfGrade } from '../../../verify/grade';
import type { BadgeWords } from '../../../wording/badge-words';
import { addStyle, colourRules, element, icon, setColours } from '../../../wording/elements';
import { LOOKS } from '../../../wording/looks';
import { BADGE_TAG, siblingOf } from '../dom-nodes';
import css from './badge.css?inline';
import { faceOf, type Face } from './badge-text';
import type { BadgeContent, BadgeModel } from './badge-model';

let style: string | undefined;
/** A page shows the same few packages many times, and a copy is much cheaper than a new pill. */
const pills = new Map<string, HTMLElement>();
const MOST_PILLS = 20;

export interface Badge {
  host: HTMLElement;
  root: ShadowRoot;
  button: HTMLButtonElement;
  /** The node that it was put after. */
  after: Node;
  content: BadgeContent;
  /** Does the slow part of showing new content, and returns the rest. */
  prepare(content: BadgeContent): () => void;
  activate(event: MouseEvent): void;
  isInPlace(): boolean;
  remove(): void;
  /** Set by an open card. */
  onChange?: (() => void) | undefined;
}

export interface BadgeActions {
  showCard(badge: Badge): void;
  openReport(model: BadgeModel): void;
}

/** Makes an empty badge, for the caller to `prepare` and put after `after`. */
export function createBadge(
  content: BadgeContent,
  after: Node,
  actions: BadgeActions & { words: BadgeWords },
): Badge {
  const host = document.createElement(BADGE_TAG);
  const root = host.attachShadow({ mode: 'open' });
  const button = root.appendChild(element('button', 'badge'));
  button.type = 'button';
  addStyle(root, (style ??= css + colourRules()));
  let shown = '';
  const badge: Badge = {
    host,
    root,
    button,
    after,
    content,
    prepare(next) {
      const face = faceOf(next, actions.words);
      const key = JSON.stringify(face);
      const show = key === shown ? null : draw(badge, face, pillOf(face, key));
      return () => {
        const isNew = badge.onChange && !sameData(next, badge.content);
        badge.content = next;
        shown = key;
        show?.();
        if (isNew) badge.onChange?.();
      };
    },
    activate(event) {
      event.preventDefault();
      // A page must not be able to open tabs by clicking for the person.
      if (event.isTrusted && event.button < 2) actions.openReport(badge.content.model);
    },
    isInPlace: () => host.isConnected && siblingOf(host, 'previousSibling') === after,
    remove() {
      host.remove();
      badge.onChange?.();
    },
  };
  for (const type of ['pointerenter', 'focus']) {
    button.addEventListener(type, () => actions.showCard(badge));
  }
  button.addEventListener('click', badge.activate);
  button.addEventListener('auxclick', badge.activate);
  // A link or a row around the badge would take these as its own.
  for (const type of ['click', 'auxclick', 'pointerdown', 'mousedown', 'keydown']) {
    root.addEventListener(type, (event) => {
      if (!('key' in event) || event.key === 'Enter' || event.key === ' ') event.stopPropagation();
    });
  }
  return badge;
}

function pillOf({ state, parts, dark }: Face, key: string): Node {
  let pill = pills.get(key);
  if (!pill) {
    if (pills.size >= MOST_PILLS) pills.clear();
    pills.set(key, (pill = element('span', 'face', icon(LOOKS[state].icon))));
    for (const { className, text } of parts) pill.append(' ', element('span', className, text));
    setColours(pill, state, dark);
  }
  return pill.cloneNode(true);
}

function draw({ host, button }: Badge, face: Face, pill: Node): () => void {
  const { packageId, state, publisher } = face;
  return () => {
    button.replaceChildren(pill);
    button.setAttribute('aria-label', face.description);
    if (packageId) host.setAttribute('data-package', packageId);
    else host.removeAttribute('data-package');
    host.setAttribute('data-verdict', state === 'pending' ? state : verdictOfGrade(state));
    if (publisher) host.setAttribute('data-publisher', publisher);
    else host.removeAttribute('data-publisher');
    host.toggleAttribute('data-source-matches', face.sourceMatches);
  };
}
