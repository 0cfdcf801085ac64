import { useEffect, useState } from 'preact/hooks';
import { gradeOfAnswer, type Answer, mayRecover } from '../../lookup/summary';
import { askLookup } from '../../protocol/lookup';
import { pollAnswers } from '../../protocol/poll-verdicts';
import { normalizeId } from '../../sui/ids';
import { GRADES } from '../../verify/grade';
import { withDeadline } from '../kit/use-async';

export interface Answers {
  of(target: string): Answer;
  /** In the order of the targets. */
  all: Answer[];
  retry(): void;
}

/** After this long with no news, what is still open shows as not checked. */
const PATIENCE_MS = 60_000;

/** The verdict of each target, an ID or a name: from the cache at once, then as each comes in. */
export function useAnswers(network: string, targets: string[]): Answers {
  const [attempt, setAttempt] = useState(0);
  const [known, setKnown] = useState<ReadonlyMap<string, Answer>>(new Map());
  const keyOf = (target: string): string => `${network} ${target}`;
  const joined = [...new Set(targets)].join(' ');

  useEffect(() => {
    if (joined === '') return;
    const stop = new AbortController();
    const all = new Map<string, Answer>();
    const host = {
      patienceMs: PATIENCE_MS,
      ask: (targets: string[], wait: boolean) => askLookup('answers', { network, targets, wait }),
      onAnswers(answers: Map<string, Answer>) {
        for (const [target, answer] of answers) all.set(`${network} ${target}`, answer);
        setKnown(new Map(all));
      },
    };
    pollAnswers(host, stop.signal).follow(joined.split(' '));
    return () => stop.abort();
  }, [network, joined, attempt]);

  const of = (target: string): Answer => known.get(keyOf(target)) ?? { state: 'waiting' };
  const retry = async (): Promise<void> => {
    const unanswered = targets.filter((target) => mayRecover(of(target)));
    const forgotten = new Set(unanswered.map(keyOf));
    setKnown(new Map([...known].filter(([key]) => !forgotten.has(key))));
    // `answers` repeats a recent fault for a while, and only a refresh asks the services anew.
    const refresh = (packageId: string) =>
      withDeadline(askLookup('report', { network, packageId, refresh: true }));
    await Promise.allSettled(
      unanswered.flatMap((target) => normalizeId(target) ?? []).map(refresh),
    );
    setAttempt((count) => count + 1);
  };
  return { of, all: targets.map(of), retry: () => void retry() };
}

const ORDER = [
  ...GRADES.filter((it) => it !== 'pending' && it !== 'system'),
  'pending',
  'system',
  null,
];

/** Targets of one verdict keep their order. */
export function worstAnswersFirst(targets: string[], answers: Answers): string[] {
  const rank = (target: string): number => ORDER.indexOf(gradeOfAnswer(answers.of(target)));
  return targets.toSorted((a, b) => rank(a) - rank(b));
}
