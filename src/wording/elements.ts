import type { Grade } from '../verify/grade';
import { LOOKS } from './looks';

const sheets = new Map<string, CSSStyleSheet>();

/** One parsed sheet serves every badge, and no page's content security policy applies to it. */
export function addStyle(root: ShadowRoot, css: string): void {
  try {
    let sheet = sheets.get(css);
    if (!sheet) {
      sheets.set(css, (sheet = new CSSStyleSheet()));
      sheet.replaceSync(css);
    }
    if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.push(sheet);
  } catch {
    // Older Firefox keeps content scripts from adopting sheets.
    root.append(element('style', '', css));
  }
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

export function icon(path: string): SVGElement {
  const namespace = 'http://www.w3.org/2000/svg';
  const svg = document.createElementNS(namespace, 'svg');
  svg.setAttribute('viewBox', '0 0 16 16');
  svg.setAttribute('aria-hidden', 'true');
  svg.appendChild(document.createElementNS(namespace, 'path')).setAttribute('d', path);
  return svg;
}

/** Classes, since the first use of `element.style` on a page costs milliseconds. */
export function colourRules(): string {
  return Object.entries(LOOKS)
    .flatMap(([state, look]) =>
      (['light', 'dark'] as const).map((scheme) => {
        const { text, background, border } = look[scheme];
        return `.${state}-${scheme}{--text:${text};--background:${background};--border:${border}}`;
      }),
    )
    .join('');
}

export function setColours(pill: HTMLElement, state: Grade, dark: boolean): void {
  pill.className += ` ${state}-${dark ? 'dark' : 'light'}`;
}
