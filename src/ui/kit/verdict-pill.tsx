import type { VNode } from 'preact';
import catalogue from '../../../locales/en/verdict.json';
import { translator } from '../../base/translator';
import type { Grade } from '../../verify/grade';
import { ICON_STROKE, LOOKS } from '../../wording/looks';

const t = translator(catalogue);

/** The badge's own colours, as custom properties for a `style`. */
export function verdictColours(verdict: Grade): Record<string, string> {
  const { light, dark } = LOOKS[verdict];
  return {
    '--verdict-text': `light-dark(${light.text}, ${dark.text})`,
    '--verdict-fill': `light-dark(${light.background}, ${dark.background})`,
    '--verdict-line': `light-dark(${light.border}, ${dark.border})`,
  };
}

export function VerdictIcon({ verdict }: { verdict: Grade }): VNode {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={LOOKS[verdict].icon} stroke-width={ICON_STROKE} />
    </svg>
  );
}

export function VerdictPill({ verdict }: { verdict: Grade }): VNode {
  return (
    <span class="pill" data-verdict={verdict} style={verdictColours(verdict)}>
      <VerdictIcon verdict={verdict} />
      {t(`label_${verdict}`)}
    </span>
  );
}
