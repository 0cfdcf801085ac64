import type { PanelPackage } from '../../../protocol/signing/messages';
import { lookOf } from '../../../protocol/signing/request-grade';
import { t } from '../../../protocol/signing/text';
import type { Grade } from '../../../verify/grade';
import { element, icon } from '../../../wording/elements';
import { LOOKS } from '../../../wording/looks';
import { verdictText } from '../../../wording/packages';

type Part = HTMLElement | string | null | false;

export function made(
  tag: keyof HTMLElementTagNameMap,
  className: string,
  ...parts: Part[]
): HTMLElement {
  return element(tag, className, ...parts.filter((part) => part !== null && part !== false));
}

export function pill(state: PanelPackage['state']): HTMLElement {
  const look = lookOf(state);
  const own = state === 'not-package' ? t('label_not_package') : t('label_unchecked');
  const label = look === state ? verdictText(`label_${look}`) : own;
  return coloured(element('span', 'pill', icon(LOOKS[look].icon), label), look);
}

export function coloured(node: HTMLElement, state: Grade): HTMLElement {
  const { light, dark } = LOOKS[state];
  for (const part of ['text', 'background', 'border'] as const) {
    node.style.setProperty(`--${part}`, `light-dark(${light[part]}, ${dark[part]})`);
  }
  return node;
}
