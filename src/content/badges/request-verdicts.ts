import { RECHECK_MS } from '../../base/limits';
import { type Answer, type Summary, mayRecover } from '../../lookup/summary';
import { sameData } from '../../protocol/page-location';
import { pollAnswers } from '../../protocol/poll-verdicts';

export interface AnswersHost {
  ask(targets: string[], wait: boolean): Promise<Answer[]>;
  /** It has a first answer, or another one. */
  onAnswer(target: string): void;
  /** All of a reply has been taken. */
  onReply(): void;
}

export interface Known {
  answer: Answer;
  /** Whether the worker has ever said that it is a package. */
  isPackage: boolean;
  /** A failure is asked about once more, in case the release was being written. */
  recheck?: ReturnType<typeof setTimeout>;
}

export interface PageAnswers {
  known: Map<string, Known>;
  /** With a remembered summary, that stands until the worker answers. */
  add(target: string, remembered?: Summary): void;
  /** Starts the asking about targets that were added. */
  ask(targets: string[]): void;
  drop(target: string): void;
  /** Asks again about every package, and about whatever could not be checked. */
  refresh(): void;
}

/** After this a badge says "could not check", though the asking goes on. */
const PATIENCE_MS = 40_000;
const FIRST_RETRY_MS = 3000;
const LAST_RETRY_MS = 300_000;

/** Holds the answers for what a page shows, and tries faults again for as long as it is open. */
export function pageAnswers(host: AnswersHost, signal: AbortSignal): PageAnswers {
  const known = new Map<string, Known>();
  const poller = pollAnswers({ ask: host.ask, onAnswers, patienceMs: PATIENCE_MS }, signal);
  let retryMs = FIRST_RETRY_MS;
  let retryTimer: ReturnType<typeof setTimeout> | undefined;

  function onAnswers(answers: Map<string, Answer>): void {
    for (const [target, answer] of answers) {
      const entry = known.get(target);
      if (entry) take(target, entry, answer);
    }
    host.onReply();
  }

  function take(target: string, entry: Known, answer: Answer): void {
    if (mayRecover(answer)) retryTimer ??= setTimeout(retry, retryMs);
    if (answer.state === 'package' && answer.summary.verdict === 'failed') {
      const recheck = (): unknown => known.has(target) && poller.follow([target], true);
      entry.recheck ??= setTimeout(recheck, RECHECK_MS);
    }
    entry.isPackage ||= answer.state === 'pending' || answer.state === 'package';
    // A retry does not turn "could not check" back into "checking".
    const isOpen = answer.state === 'waiting' || answer.state === 'pending';
    if ((isOpen && mayRecover(entry.answer)) || sameData(answer, entry.answer)) return;
    entry.answer = answer;
    host.onAnswer(target);
  }

  function askAgain(wanted: (answer: Answer) => boolean): number {
    const targets = [...known].filter(([, { answer }]) => wanted(answer)).map(([target]) => target);
    poller.follow(targets);
    return targets.length;
  }

  function retry(): void {
    retryTimer = undefined;
    retryMs = askAgain(mayRecover) > 0 ? Math.min(retryMs * 2, LAST_RETRY_MS) : FIRST_RETRY_MS;
  }

  return {
    known,
    ask: poller.follow,
    add(target, summary) {
      known.set(target, {
        answer: summary ? { state: 'package', summary, refreshing: false } : { state: 'waiting' },
        isPackage: summary !== undefined,
      });
      host.onAnswer(target);
    },
    drop(target) {
      known.delete(target);
      poller.drop(target);
    },
    refresh() {
      clearTimeout(retryTimer);
      retryTimer = undefined;
      retryMs = FIRST_RETRY_MS;
      askAgain(({ state }) => state === 'package' || state === 'unknown');
    },
  };
}
