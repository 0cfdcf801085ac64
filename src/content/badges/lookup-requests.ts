import { RECHECK_MS } from '../../base/limits';
import { isFinal, type Answer, type Summary } from '../../lookup/summary';
import { TARGETS_IN_MESSAGE } from '../../protocol/page';
import { sameData } from '../../protocol/page-location';

export interface AnswersHost {
  ask(targets: string[], wait: boolean): Promise<Answer[]>;
  early(target: string): Summary | undefined;
  /** It has a first answer, or another one. */
  onAnswer(target: string): void;
  /** All of a reply has been taken. */
  onReply(): void;
}

export interface Known {
  answer: Answer;
  /** Whether the worker has ever said that it is a package. */
  isPackage: boolean;
  askedAt: number;
  /** Messages that failed in a row. */
  failures: number;
  /** Counts the messages about it, so that a slow reply cannot undo a later one. */
  turn: number;
  /** A failure is asked about once more, in case the release was being written. */
  recheck?: ReturnType<typeof setTimeout>;
}

export interface Answers {
  /** Deleting a target stops the asking about it. */
  known: Map<string, Known>;
  add(targets: string[]): void;
  /** Starts the asking about targets that were added. */
  ask(targets: string[]): void;
  /** Asks again about every package, and about whatever could not be checked. */
  refresh(): void;
}

const FAULT: Answer = { state: 'unknown', reason: 'network' };
const REPLY_MS = 20_000;
/** After this a badge says "could not check", though the asking goes on. */
const PATIENCE_MS = 40_000;
const FIRST_RETRY_MS = 3000;
const LAST_RETRY_MS = 300_000;

/** Follows targets to their final answers by long poll. A stopped worker wakes at the next ask. */
export function followAnswers(host: AnswersHost, signal: AbortSignal): Answers {
  const known = new Map<string, Known>();
  const open = new Set<string>();
  let retryMs = FIRST_RETRY_MS;
  let retryTimer: ReturnType<typeof setTimeout> | undefined;

  function send(targets: string[], wait: boolean): void {
    for (let at = 0; at < targets.length && !signal.aborted; at += TARGETS_IN_MESSAGE) {
      void exchange(targets.slice(at, at + TARGETS_IN_MESSAGE), wait);
    }
  }

  async function exchange(targets: string[], wait: boolean): Promise<void> {
    const turns = targets.map((target) => {
      const entry = known.get(target);
      if (entry && !wait) entry.askedAt = Date.now();
      return entry && ++entry.turn;
    });
    const answers = await new Promise<Answer[]>((resolve) => {
      const timer = setTimeout(resolve, REPLY_MS, []);
      host
        .ask(targets, wait)
        .then(resolve, () => resolve([]))
        .finally(() => clearTimeout(timer));
    });
    if (signal.aborted) return;
    for (const [index, target] of targets.entries()) {
      const entry = known.get(target);
      if (entry && entry.turn === turns[index]) take(target, entry, answers[index]);
    }
    host.onReply();
  }

  function take(target: string, entry: Known, reply: Answer | undefined): void {
    entry.failures = reply ? 0 : entry.failures + 1;
    if (!reply && entry.failures < 3) return poll(target, 300);
    let answer = reply ?? FAULT;
    if (!isFinal(answer)) poll(target, 20);
    else if (mayPass(answer)) retryTimer ??= setTimeout(retryLater, retryMs);
    else if (answer.state === 'package' && answer.summary.verdict === 'failed') {
      entry.recheck ??= setTimeout(poll, RECHECK_MS, target, 20);
    }
    entry.isPackage ||= answer.state === 'pending' || answer.state === 'package';
    if (answer.state === 'waiting' || answer.state === 'pending') {
      // A retry does not turn "could not check" back into "checking".
      if (mayPass(entry.answer)) return;
      if (Date.now() - entry.askedAt > PATIENCE_MS) answer = FAULT;
    }
    if (sameData(answer, entry.answer)) return;
    entry.answer = answer;
    host.onAnswer(target);
  }

  /** Gathers what several replies left open into one message. */
  function poll(target: string, delay: number): void {
    if (open.size === 0) {
      setTimeout(() => {
        const targets = [...open].filter((each) => known.has(each));
        open.clear();
        send(targets, true);
      }, delay);
    }
    open.add(target);
  }

  function askAgain(wanted: (answer: Answer) => boolean): number {
    const targets = [...known].filter(([, { answer }]) => wanted(answer)).map(([target]) => target);
    send(targets, false);
    return targets.length;
  }

  function retryLater(): void {
    retryTimer = undefined;
    retryMs = askAgain(mayPass) > 0 ? Math.min(retryMs * 2, LAST_RETRY_MS) : FIRST_RETRY_MS;
  }

  function refresh(): void {
    clearTimeout(retryTimer);
    retryTimer = undefined;
    retryMs = FIRST_RETRY_MS;
    askAgain(({ state }) => state === 'package' || state === 'unknown');
  }

  addEventListener('online', refresh, { signal });
  return {
    known,
    refresh,
    add(targets) {
      for (const target of targets) {
        const summary = host.early(target);
        known.set(target, {
          answer: summary ? { state: 'package', summary, refreshing: false } : { state: 'waiting' },
          isPackage: summary !== undefined,
          askedAt: 0,
          failures: 0,
          turn: 0,
        });
        host.onAnswer(target);
      }
    },
    ask: (targets) => send(targets, false),
  };
}

/** Whether it is a fault that a later try may not meet. */
function mayPass(answer: Answer): boolean {
  if (answer.state !== 'package') return answer.state === 'unknown';
  const { verdict, reason } = answer.summary;
  return verdict === 'unavailable' && reason !== 'unsupported' && reason !== 'too-large';
}
