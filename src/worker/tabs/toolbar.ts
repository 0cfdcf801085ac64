import { browser } from 'wxt/browser';
import { givenUp, statusOfAnswer } from '../../lookup/package-status';
import { isFinal, type Answer } from '../../lookup/summary';
import type { TabView } from '../../protocol/tab';
import type { Grade } from '../../verify/grade';
import { gradeOfStatus } from '../../verify/transaction-verdict';
import { tallyParts } from '../../wording/packages';
import { t } from '../../wording/page-text';
import type { WorkerContext } from '../context';

type Counts = Partial<Record<Grade, number>>;

/** Worst first. A tab is not called verified while a verdict of its packages is pending or old. */
const MARKS: [state: Grade, text: string, colour: string][] = [
  ['failed', '✕', '#c01c28'],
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

/** The toolbar goes by the worker's own answers; the page says only which IDs it shows. */
export function toolbarFollower(
  answers: WorkerContext['answers'],
): (tabId: number, view: TabView) => Promise<void> {
  const latest = new Map<number, TabView>();
  return async (tabId, view) => {
    latest.set(tabId, view);
    const deadline = Date.now() + PATIENCE_MS;
    // Any ID that has no answer could be a package.
    let settled: Counts = { unavailable: view.unchecked + view.overLimit };
    let open = view.targets;
    let wait = false;
    do {
      const replies =
        view.network && open.length > 0 ? await answers(view.network, open, wait) : [];
      if (latest.get(tabId) !== view) return;
      const current = Date.now() > deadline ? replies.map(givenUp) : replies;
      await showOnToolbar(tabId, withAnswers(settled, current));
      settled = withAnswers(settled, current.filter(isFinal));
      open = open.filter((_, index) => current[index] && !isFinal(current[index]));
      wait = true;
    } while (open.length > 0);
    if (latest.get(tabId) === view) latest.delete(tabId);
  };
}

function withAnswers(counts: Counts, answers: Answer[]): Counts {
  const sum = { ...counts };
  for (const answer of answers) {
    if (answer.state === 'not-package') continue;
    const grade = gradeOfStatus(statusOfAnswer(answer));
    sum[grade] = (sum[grade] ?? 0) + 1;
  }
  return sum;
}

let isOutranked: (tabId: number) => Promise<boolean> = async () => false;

/** A page's packages leave the toolbar to something that matters more, while `holds` is true. */
export function yieldToolbarWhen(holds: typeof isOutranked): void {
  isOutranked = holds;
}

async function showOnToolbar(tabId: number, counts: Counts): Promise<void> {
  if (await isOutranked(tabId)) return;
  const worst = MARKS.find(([state]) => counts[state])?.[0] ?? null;
  const parts = tallyParts(counts);
  await markToolbar(tabId, worst, worst ? t('toolbar', { tally: parts.join(', ') }) : t('brand'));
}

/** The browser itself clears this when the tab loads another document. */
export async function markToolbar(
  tabId: number,
  state: Grade | null,
  title: string,
): Promise<void> {
  const [, text = '', color = '#566070'] = MARKS.find(([each]) => each === state) ?? [];
  // These fail only when the tab has closed.
  await Promise.allSettled([
    browser.action.setBadgeText({ tabId, text }),
    browser.action.setBadgeBackgroundColor({ tabId, color }),
    browser.action.setBadgeTextColor({ tabId, color: '#ffffff' }),
    browser.action.setTitle({ tabId, title }),
  ]);
}
