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
  const text = full.map(([, each]) => each).join(' ');
  const said = parts[0]?.[0] === 'label' ? text : `${text}, ${words[state]}`;
  const description = words.badge_label.replace('{id}', id).replace('{text}', () => said);
  return { full, brief: [...before, label, ...after], description };
}
