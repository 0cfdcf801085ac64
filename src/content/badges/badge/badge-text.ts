import { shortId } from '../../../sui/ids';
import type { Part } from '../../../wording/badge-parts';
import type { BadgeWords } from '../../../wording/badge-words';
import type { BadgeContent } from './badge-model';

export interface BadgeText {
  full: Part[];
  /** For little room. It has no name, which must not be green without its signer. */
  brief: Part[];
  /** For screen readers. */
  description: string;
}

export function badgeText({ model, ambiguous }: BadgeContent, words: BadgeWords): BadgeText {
  const { packageId, state, summary, age, soFar } = model;
  const id = packageId ? shortId(packageId) : model.target;
  const label: Part = ['label', words[state]];
  const before: Part[] = ambiguous ? [['plain', id]] : [];
  const after: Part[] = age === 'fresh' ? [] : [['mark', words[age]]];
  const parts = [...(summary?.parts ?? [label])];
  if (soFar) {
    const known = words[soFar.latestVersion > soFar.version ? 'so_far_old' : 'so_far'];
    parts.push(['mark', known.replace('{version}', `${soFar.version}`)]);
  }
  const full = [...before, ...parts, ...after];
  const brief = [...before, label, ...(summary?.caution ?? []), ...after];
  const long = textOf(full);
  const short = textOf(brief);
  // Someone who speaks a control's name reads it from whichever size is showing.
  const said = long.includes(short) ? long : `${long}, ${short}`;
  const description = words.badge_label.replace('{id}', id).replace('{text}', () => said);
  return { full, brief, description };
}

function textOf(parts: Part[]): string {
  return parts.map(([, text]) => text).join(' ');
}
