import type { ControlChange, HolderMark } from '../../lookup/control';
import { shortId } from '../../sui/ids';
import { keyPart, say } from './text';

/** `whole` spells addresses in full: a look-alike of a shortened one is cheap to make. */
export function controlChangeText(change: ControlChange, whole = false): string {
  if (change.kind === 'aliases') return say('aliases_changed');
  if (change.kind === 'policy') {
    const [from = '', to = ''] = [change.from, change.to].map((it) => say(`policy_${keyPart(it)}`));
    return say('policy_changed', { from, to });
  }
  const markText = (mark: HolderMark): string =>
    'id' in mark
      ? say(`mark_${mark.kind}`, { id: whole ? mark.id : shortId(mark.id) })
      : say(`mark_${mark.kind}`);
  const values = { from: markText(change.from), to: markText(change.to) };
  return say(change.to.kind === 'nobody' ? 'holder_gone' : 'holder_changed', values);
}
