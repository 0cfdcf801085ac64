import { LIMITS } from '../../base/limits';
import { givenUp } from '../../lookup/package-status';
import { isFinal, type Answer } from '../../lookup/summary';

export interface Following {
  ask(targets: string[], wait: boolean): Promise<Answer[]>;
  tell(answers: ReadonlyMap<string, Answer>): void;
  signal: AbortSignal;
}

const PAUSE_MS = 100;

/** How long to go on asking while no target gets its answer. */
const PATIENCE_MS = 60_000;

/** Tells where the targets stand, again and again, until every one has a final answer. */
export async function followAnswers(targets: string[], following: Following): Promise<void> {
  const { ask, tell, signal } = following;
  const answers = new Map<string, Answer>(targets.map((target) => [target, { state: 'waiting' }]));
  const open = (): [string, Answer][] => [...answers].filter(([, answer]) => !isFinal(answer));
  let deadline = Date.now() + PATIENCE_MS;

  for (let wait = false; open().length > 0 && Date.now() < deadline; wait = true) {
    const batch = open()
      .slice(0, LIMITS.idsOnPage)
      .map(([target]) => target);
    const replies = await ask(batch, wait).catch(() => null);
    if (signal.aborted) return;
    if (!replies) break;
    batch.forEach((target, index) => answers.set(target, replies[index] ?? { state: 'waiting' }));
    if (replies.some(isFinal)) deadline = Date.now() + PATIENCE_MS;
    tell(new Map(answers));
    if (wait) await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    if (signal.aborted) return;
  }

  for (const [target, answer] of open()) answers.set(target, givenUp(answer));
  tell(answers);
}
