import { browser } from 'wxt/browser';
import type { Mark } from '../../explain/explanation';
import { givenUp } from '../../lookup/package-status';
import { isFinal, type Answer } from '../../lookup/summary';
import type { TabView } from '../../protocol/tab';
import type { WorkerContext } from '../context';
import type { ReadSubject, SubjectFacts } from './page-subject';
import { markOf } from './toolbar-mark';

const MARKS: [mark: Mark, text: string, colour: string, ink?: string][] = [
  ['failed', '✕', '#c01c28'],
  ['warned', '!', '#ffb224', '#2b1a00'],
  ['unavailable', '?', '#8a5a00'],
  ['pending', '…', '#566070'],
  ['unregistered', '–', '#566070'],
  ['registered', 'i', '#1559c4'],
  ['unconfirmed', '~', '#566070'],
  ['verified', '✓', '#12733f'],
  ['system', 'S', '#5b47b8'],
];

/** After this, what is still being checked shows as "could not check". */
const PATIENCE_MS = 40_000;
const WAITING: Answer = { state: 'waiting' };

/**
 * The toolbar goes by the worker's own answers. The page says only which IDs it shows, and what its
 * URL is about, whose packages count though the page may show none of them.
 */
export function toolbarFollower(
  answers: WorkerContext['answers'],
  readSubject: ReadSubject,
): (tabId: number, view: TabView) => Promise<void> {
  const latest = new Map<number, TabView>();
  return async (tabId, view) => {
    latest.set(tabId, view);
    const { network, subject } = view;
    const deadline = Date.now() + PATIENCE_MS;
    const known = new Map<string, Answer>();
    const reading = network && subject && readSubject(network, subject);
    let facts: SubjectFacts = { kind: reading ? 'reading' : 'packages', ids: [] };
    const read = reading ? reading.then((found) => (facts = found)) : null;
    const open = (): string[] =>
      [...new Set([...view.targets, ...facts.ids])].filter((target) => {
        const answer = known.get(target);
        return !answer || !isFinal(answer);
      });
    for (let wait = false; ; wait = true) {
      const asked = open();
      const isNew = asked.some((target) => !known.has(target));
      const replies = network && asked[0] ? await answers(network, asked, wait && !isNew) : [];
      if (latest.get(tabId) !== view) return;
      const isLate = Date.now() > deadline;
      asked.forEach((target, index) => {
        const answer = replies[index] ?? WAITING;
        known.set(target, isLate ? givenUp(answer) : answer);
      });
      const shown = facts;
      await showOnToolbar(tabId, ...markOf(view, shown, (it) => known.get(it) ?? WAITING));
      if (open()[0]) continue;
      if (shown.kind !== 'reading') break;
      await read;
    }
    if (latest.get(tabId) === view) latest.delete(tabId);
  };
}

let isOutranked: (tabId: number) => Promise<boolean> = async () => false;

/** A page's packages leave the toolbar to something that matters more, while `holds` is true. */
export function yieldToolbarWhen(holds: typeof isOutranked): void {
  isOutranked = holds;
}

async function showOnToolbar(tabId: number, state: Mark, title: string): Promise<void> {
  if (!(await isOutranked(tabId))) await markToolbar(tabId, state, title);
}

/** The browser itself clears this when the tab loads another document. */
export async function markToolbar(tabId: number, state: Mark, title: string): Promise<void> {
  const [, text = '', color = '#566070', ink = '#ffffff'] =
    MARKS.find(([each]) => each === state) ?? [];
  // These fail only when the tab has closed.
  await Promise.allSettled([
    browser.action.setBadgeText({ tabId, text }),
    browser.action.setBadgeBackgroundColor({ tabId, color }),
    browser.action.setBadgeTextColor({ tabId, color: ink }),
    browser.action.setTitle({ tabId, title }),
  ]);
}
