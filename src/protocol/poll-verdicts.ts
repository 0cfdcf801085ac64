import { givenUp } from '../lookup/package-status';
import { isFinal, type Answer } from '../lookup/summary';
import { TARGETS_IN_MESSAGE } from './page';

export interface PollHost {
  ask(targets: string[], wait: boolean): Promise<Answer[]>;
  /** Takes one reply. What is still open after `patienceMs` comes as given up, and is asked on. */
  onAnswers(answers: Map<string, Answer>): void;
  patienceMs: number;
}

export interface Poller {
  /** Follows each target to its final answer. With `wait`, even the first reply may be held for it. */
  follow(targets: string[], wait?: boolean): void;
  drop(target: string): void;
}

interface Asking {
  /** When it was asked for, or a reply about it last brought some target's final answer. */
  since: number;
  /** Messages that failed in a row. */
  failures: number;
}

const FAULT: Answer = { state: 'unknown', reason: 'network' };
const REPLY_MS = 20_000;
const PAUSE_MS = { answered: 20, failed: 300 };
const MOST_FAILURES = 3;

/** Asks the worker by long poll, for badges and for screens. A stopped worker wakes at the next ask. */
export function pollAnswers(host: PollHost, signal: AbortSignal): Poller {
  const open = new Map<string, Asking>();
  const due = new Set<string>();

  function send(targets: string[], wait: boolean): void {
    for (let at = 0; at < targets.length && !signal.aborted; at += TARGETS_IN_MESSAGE) {
      void exchange(targets.slice(at, at + TARGETS_IN_MESSAGE), wait);
    }
  }

  async function exchange(targets: string[], wait: boolean): Promise<void> {
    const asked = targets.map((target) => open.get(target));
    const replies = await new Promise<Answer[]>((resolve) => {
      const timer = setTimeout(resolve, REPLY_MS, []);
      host
        .ask(targets, wait)
        .then(resolve, () => resolve([]))
        .finally(() => clearTimeout(timer));
    });
    if (signal.aborted) return;
    const isMoving = replies.some(isFinal);
    const answers = new Map<string, Answer>();
    for (const [index, target] of targets.entries()) {
      const asking = asked[index];
      // A slow reply must not undo that of a later asking.
      if (!asking || open.get(target) !== asking) continue;
      if (isMoving) asking.since = Date.now();
      const answer = take(target, asking, replies[index]);
      if (answer) answers.set(target, answer);
    }
    host.onAnswers(answers);
  }

  function take(target: string, asking: Asking, reply: Answer | undefined): Answer | undefined {
    asking.failures = reply ? 0 : asking.failures + 1;
    const answer = asking.failures < MOST_FAILURES ? reply : FAULT;
    if (answer && isFinal(answer)) open.delete(target);
    else askAgain(target, PAUSE_MS[answer ? 'answered' : 'failed']);
    return answer && Date.now() - asking.since > host.patienceMs ? givenUp(answer) : answer;
  }

  /** Gathers what several replies left open into one message. */
  function askAgain(target: string, delay: number): void {
    if (due.size === 0) {
      setTimeout(() => {
        const targets = [...due].filter((each) => open.has(each));
        due.clear();
        send(targets, true);
      }, delay);
    }
    due.add(target);
  }

  return {
    follow(targets, wait = false) {
      for (const target of targets) {
        open.set(target, { since: Date.now(), failures: 0 });
        if (wait) askAgain(target, PAUSE_MS.answered);
        else due.delete(target);
      }
      if (!wait) send(targets, false);
    },
    drop: (target) => void open.delete(target),
  };
}
