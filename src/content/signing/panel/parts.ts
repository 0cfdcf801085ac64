import { LINE_ICONS, type Line } from '../../../explain/lines/line';
import type { OutcomeLines } from '../../../explain/lines/outcome-lines';
import type { Remark } from '../../../explain/rules/rule';
import type { PanelRequest } from '../../../protocol/signing/messages';
import { t } from '../../../protocol/signing/text';
import type { Grade } from '../../../verify/grade';
import { element, icon } from '../../../wording/elements';
import { LOOKS } from '../../../wording/looks';

export interface Actions {
  preview(request: PanelRequest): void;
  openReport(request: PanelRequest, target: string): void;
  /** Opens the function that a step calls, or with null the code that the request brings. */
  openCode(request: PanelRequest, step: number | null): void;
}

/** How much the gist shows. The rest is under Details. */
export interface Room {
  warnings: number;
  /** In each list. */
  lines: number;
  /** `own`: only what happens to the signer's things. */
  prediction: 'whole' | 'own' | 'none';
}

/** The items that a list has no room for. One more takes no more room than a line that counts it. */
export function beyond<Item>(items: Item[], { lines }: Room): Item[] {
  return items.length > lines + 1 ? items.slice(lines) : [];
}

/** Of a prediction's lines, those that the gist has room for. */
export function predictedIn({ own, others }: OutcomeLines, { prediction }: Room): Line[] {
  return { whole: [...own, ...others], own, none: [] }[prediction];
}

export type Child = Element | string | null | undefined | false;

export function made(
  tag: keyof HTMLElementTagNameMap,
  className: string,
  ...parts: Child[]
): HTMLElement {
  return element(tag, className, ...parts.flatMap((part) => part || []));
}

/** `place` finds the button again after the panel is redrawn. */
export function button(look: string, text: string, place: string, act: () => void): HTMLElement {
  const node = element('button', look, text);
  node.dataset.place = place;
  // A page must not be able to open tabs, or ask the node, by clicking for the person.
  node.addEventListener('click', (event) => event.isTrusted && act());
  return node;
}

export function fold(look: string, key: string, head: Child[], ...body: Child[]): HTMLElement {
  const summary = made('summary', '', ...head);
  summary.dataset.place = key;
  const node = made('details', look, summary, ...body);
  node.dataset.key = key;
  return node;
}

export function pill(grade: Grade, label: string): HTMLElement {
  return coloured(element('span', 'pill', icon(LOOKS[grade].icon), label), grade);
}

export function coloured(node: HTMLElement, grade: Grade): HTMLElement {
  const { light, dark } = LOOKS[grade];
  for (const part of ['text', 'background', 'border'] as const) {
    node.style.setProperty(`--${part}`, `light-dark(${light[part]}, ${dark[part]})`);
  }
  return node;
}

export function lineList(lines: Line[], className = ''): Child {
  const rows = lines.map(({ kind, pieces }) => {
    const path = LINE_ICONS[kind];
    const words = pieces.map(({ text, style }) =>
      style ? element('span', `is-${style}`, text) : text,
    );
    return made('li', kind, path && icon(path), element('span', '', ...words));
  });
  return rows.length > 0 && element('ul', `lines ${className}`, ...rows);
}

export function warningList(
  request: PanelRequest,
  warnings: Remark[],
  actions: Actions,
  more?: Child,
): Child {
  const rows = warnings.map(({ code, detail, real }) => {
    const open = (target: string) => () => actions.openReport(request, target);
    const link =
      real && button('real', t('open_real', real), `${request.key} ${detail}`, open(real.target));
    const row = made(
      'li',
      '',
      icon(LOOKS.unavailable.icon),
      made('span', '', detail, link && ' ', link),
    );
    row.dataset.warning = code;
    return row;
  });
  const list = made('ul', 'alerts', ...rows, more && made('li', 'more', more));
  list.ariaLabel = t('warnings');
  return rows.length > 0 && list;
}
