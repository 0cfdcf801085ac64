import { inertText } from '../../../base/inert-text';
import { shortId, systemPackageTitle } from '../../../sui/ids';
import type { Grade } from '../../../verify/grade';
import type { PublisherStatus } from '../../../verify/report';
import type { BadgeWords } from '../../../wording/badge-words';
import type { BadgeContent } from './badge-model';

/** All that a badge shows. Most new answers leave it the same, and then nothing is drawn. */
export interface Face {
  packageId: string | null;
  state: Grade;
  publisher: PublisherStatus | null;
  dark: boolean;
  sourceMatches: boolean;
  parts: { className: string; text: string }[];
  /** For screen readers. */
  description: string;
}

export function faceOf({ model, dark, ambiguous }: BadgeContent, words: BadgeWords): Face {
  const { packageId, state, summary } = model;
  const label = words[state];
  const name = summary?.name ?? (state === 'system' && packageId && systemPackageTitle(packageId));
  const version = state === 'system' ? null : summary?.version;
  const id = packageId ? shortId(packageId) : model.target;
  const signer = inertText(summary?.repository?.replace(/^https:\/\/(github\.com\/)?/, '') ?? '');
  const match = summary?.sourceMatch;
  // Bad news is spelled out; a name alone could read as a recommendation.
  const spelledOut = !name || ['failed', 'unavailable', 'unconfirmed'].includes(state);
  const parts: Face['parts'] = [];
  const add = (className: string, text: string): number => parts.push({ className, text });
  if (ambiguous) add('plain', id);
  if (spelledOut) add('', label);
  if (name) add('name', inertText(name));
  if (version) add('plain', words.version.replace('{version}', `${version}`));
  // Anyone can choose a name. The repository is what was signed.
  if (state === 'verified')
    add(
      'plain',
      words.from.replace('{repository}', () => signer),
    );
  if (version && (summary?.latestVersion ?? 0) > version) add('mark', words.newer_mark);
  if (match) add('mark', match.origin === 'user' ? words.your_source_mark : words.source_mark);
  if (summary?.changes[0]) add('changed', words.changed_mark);
  const text = parts.map((part) => part.text).join(' ');
  const said = spelledOut ? text : `${text}, ${label}`;
  const description = words.badge_label.replace('{id}', id).replace('{text}', () => said);
  const publisher = summary?.publisher ?? null;
  return { packageId, state, publisher, dark, sourceMatches: Boolean(match), parts, description };
}
