import { inertText } from '../../base/inert-text';
import type { Caution } from '../../lookup/cautions/cautions';
import { shortId } from '../../sui/ids';
import { ago } from '../age-text';
import { say } from './text';

const LONGEST = 80;

function cut(text: string): string {
  return inertText(text.length > LONGEST ? `${text.slice(0, LONGEST).toWellFormed()}…` : text);
}

export function cautionTitle(caution: Caution): string {
  return caution.code === 'look-alike'
    ? say('look_alike_title', caution.real)
    : say('listed_title', { list: caution.list });
}

/** One inert sentence, which stands on its own. */
export function cautionText(caution: Caution, now: number): string {
  const subject = cut(caution.subject.replace(/^0x[0-9a-f]{64}/, shortId));
  if (caution.code === 'block-listed') {
    const age = ago(caution.fetchedAt, now);
    return say(`listed_${caution.kind}`, { subject, list: caution.list, age });
  }
  const claimed = cut(caution.claimed);
  return say(`look_alike_${caution.kind}`, { subject, claimed, title: caution.real.title });
}
