import type { Remark } from '../../../explain/rules/rule';
import type { Summary } from '../../../lookup/summary';
import { knownPackage } from '../../../sui/known-packages';
import { element } from '../../../wording/elements';
import { codeLine, type OpeningLine, type Topic } from '../../../wording/power/opening';
import { say } from '../../../wording/power/text';

export interface GlanceFacts {
  history: Promise<OpeningLine[]>;
  control: Promise<OpeningLine>;
  cautions: Promise<Remark[]>;
  /** Opens the report of what a look-alike imitates. */
  open(target: string): void;
}

/** The few plain lines that a card opens with. Each fills in without waiting for another. */
export function glance(summary: Summary, { history, control }: GlanceFacts): HTMLElement {
  const known = knownPackage(summary.originalId ?? summary.packageId);
  const code = codeLine(summary.code ? { status: summary.code } : { problem: '' });
  const list = element(
    'ul',
    'glance',
    ...(known ? [element('li', '', say('known', { title: known.title }))] : []),
    row(
      'age',
      history.then(([age]) => age),
    ),
    row(
      'changes',
      history.then(([, changes]) => changes),
    ),
    row('control', control),
    element('li', code.tone, code.text),
  );
  list.ariaLabel = say('glance');
  return list;
}

function row(topic: Topic, line: Promise<OpeningLine | undefined>): HTMLElement {
  const item = element('li', 'loading', say(`${topic}_loading`));
  item.dataset.topic = topic;
  const fill = (found?: OpeningLine): void => {
    item.className = found?.tone ?? 'unknown';
    item.textContent = found?.text ?? say(`${topic}_failed`);
  };
  line.then(fill, () => fill());
  return item;
}

export function cautionNotes({ cautions, open }: GlanceFacts): HTMLElement {
  const notes = element('div', 'cautions');
  const note = ({ code, detail, real }: Remark): HTMLElement => {
    const box = element('div', 'note', detail);
    box.dataset.warning = code;
    if (!real) return box;
    const link = element('button', 'report', say('look_alike_link', real));
    // A page must not be able to open tabs by clicking for the person.
    link.addEventListener('click', (event) => event.isTrusted && open(real.target));
    box.append(' ', link);
    return box;
  };
  cautions.then(
    (warnings) => notes.append(...warnings.map(note)),
    () => notes.append(element('div', 'note', say('cautions_failed'))),
  );
  return notes;
}
