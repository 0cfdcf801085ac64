import type { Summary } from '../../lookup/summary';
import type { Place } from '../../protocol/page-location';
import {
  forgetAccounts,
  isShownAs,
  nextTargets,
  onPage,
  unasked,
  type Targets,
} from './page-targets';
import type { PageAnswers } from './request-verdicts';
import type { Slices } from './scan/time-slices';
import type { Scanner } from './scan/watch-page';

/** What a pass works on. */
export interface PassParts {
  view: Targets;
  scanner: Scanner;
  answers: PageAnswers;
  /** By package ID. Each is drawn once, until the worker answers. */
  remembered: Map<string, Summary>;
  /** Where the page has been since it was last read. */
  unread: Place[];
  draw(time: Slices): Promise<void>;
  onRead(): void;
  passLater(): void;
}

/** Gives one pass: it reads what has changed, asks about what is new, and draws what is known. */
export function readAskDraw(parts: PassParts): (time: Slices) => Promise<void> {
  const { view, scanner, answers, remembered, unread } = parts;
  let isFirst = true;
  let heldBack = false;

  async function read(time: Slices): Promise<boolean> {
    const isNewView = unread.length > 0;
    if (isNewView) forgetAccounts(view, unread.splice(0));
    if (!(await scanner.scan(time))) return false;
    if (isNewView) {
      const shown = onPage(view);
      for (const target of view.known.keys()) if (!shown.has(target)) answers.drop(target);
    }
    return true;
  }

  /** True if a badge awaits the reply. */
  async function ask(time: Slices): Promise<boolean> {
    const early = remembered.size > 0 ? unasked(view).filter((it) => remembered.has(it)) : [];
    for (const target of early) {
      answers.add(target, remembered.get(target));
      remembered.delete(target);
    }
    // The first frame of a page that came whole is its slowest, so these do not wait for it.
    if (isFirst && early[0]) await parts.draw(time);
    const rest = await nextTargets(view, time);
    for (const target of rest) answers.add(target);
    answers.ask([...early, ...rest]);
    parts.onRead();
    return !early[0] && rest.some((target) => isShownAs(view, target, ['package']));
  }

  return async (time) => {
    const awaitsReply = (await read(time)) && (await ask(time));
    isFirst = false;
    // Most replies come from the cache at once, and a badge need not say "checking" before them.
    // One that is drawn already may be wrong by now, and never waits.
    heldBack =
      awaitsReply && !heldBack && ![...view.spots.unpainted].some(({ badges }) => badges.size > 0);
    if (heldBack) parts.passLater();
    else await parts.draw(time);
  };
}
