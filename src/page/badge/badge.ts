import { inertText } from '../../inert-text';
import { shortId, systemPackageTitle } from '../../sui/ids';
import { sameData } from '../place';
import { BADGE_TAG, siblingOf } from '../scan/nodes';
import css from './badge.css?inline';
import { addStyle, COLOUR_RULES, element, icon, setColours } from './elements';
import { LOOKS } from './look';
import type { BadgeModel } from './model';
import type { BadgeWords } from './words';

const CSS = css + COLOUR_RULES;

export interface BadgeContent {
  model: BadgeModel;
  dark: boolean;
  /** Show the ID too, since the text before the badge has others. */
  ambiguous: boolean;
}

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
  addStyle(root, CSS);
  const badge: Badge = {
    host,
    root,
    button,
    after,
    content,
    prepare(next) {
      if (button.firstChild && sameData(next, badge.content)) return () => {};
      const show = draw(badge, next, actions.words);
      return () => {
        badge.content = next;
        show();
        badge.onChange?.();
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

function draw(
  { host, button }: Badge,
  { model, dark, ambiguous }: BadgeContent,
  words: BadgeWords,
): () => void {
  const { packageId, state, summary } = model;
  const label = words[state];
  const name = summary?.name ?? (state === 'system' && packageId && systemPackageTitle(packageId));
  const version = state === 'system' ? null : summary?.version;
  const id = packageId ? shortId(packageId) : model.target;
  const match = summary?.sourceMatch;
  const parts = [
    ambiguous && element('span', 'plain', id),
    // Bad news is spelled out; a name alone could read as a recommendation.
    (!name || state === 'failed' || state === 'unavailable') && element('span', '', label),
    name && element('span', 'name', inertText(name)),
    version && element('span', 'plain', words.version.replace('{version}', `${version}`)),
    version && (summary?.latestVersion ?? 0) > version && element('span', 'mark', words.newer_mark),
    match &&
      element('span', 'mark', match.origin === 'user' ? words.your_source_mark : words.source_mark),
    summary?.changes[0] && element('span', 'changed', words.changed_mark),
  ].filter((part) => part instanceof HTMLElement);
  const face = element(
    'span',
    'face',
    icon(LOOKS[state].icon),
    ...parts.flatMap((part) => [' ', part]),
  );
  setColours(face, state, dark);
  const text = face.textContent.trim();
  const said = parts.some((part) => !part.className) ? text : `${text}, ${label}`;
  const description = words.badge_label.replace('{id}', id).replace('{text}', () => said);
  return () => {
    button.replaceChildren(face);
    button.setAttribute('aria-label', description);
    if (packageId) host.setAttribute('data-package', packageId);
    else host.removeAttribute('data-package');
    host.setAttribute('data-verdict', state);
    host.toggleAttribute('data-source-matches', Boolean(match));
  };
}
