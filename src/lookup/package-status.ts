import type { PackageStatus } from '../verify/transaction-verdict';
import type { Answer } from './summary';

/** `stale`: its summary is past the cache's lifetime, whether or not it is being refreshed. */
export type AgedAnswer = Answer & { stale?: true };

export function statusOfAnswer(answer: AgedAnswer): PackageStatus {
  if (answer.state === 'waiting' || answer.state === 'pending') return { state: 'pending' };
  if (answer.state !== 'package') return answer;
  const { verdict, reason, publisher } = answer.summary;
  const age = answer.refreshing ? 'refreshing' : answer.stale ? 'stale' : 'fresh';
  return { state: 'checked', verdict, reason, publisher, age };
}

/** What is left of an answer once nobody waits for it any longer. */
export function givenUp(answer: AgedAnswer): AgedAnswer {
  if (answer.state === 'waiting' || answer.state === 'pending')
    return { state: 'unknown', reason: 'network' };
  if (answer.state !== 'package' || !answer.refreshing) return answer;
  return { ...answer, refreshing: false, stale: true };
}
