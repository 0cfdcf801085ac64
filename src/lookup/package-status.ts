import type { PackageCheck } from '../explain/inquiry';
import type { PackageStatus } from '../verify/transaction-verdict';
import type { Answer } from './summary';

export function statusOfAnswer(answer: Answer): PackageStatus {
  if (answer.state === 'waiting' || answer.state === 'pending') return { state: 'pending' };
  if (answer.state !== 'package') return answer;
  const { verdict, reason, publisher } = answer.summary;
  const age = answer.refreshing ? 'refreshing' : answer.stale ? 'stale' : 'fresh';
  return { state: 'checked', verdict, reason, publisher, age };
}

/** What is left of an answer once nobody waits for it any longer. */
export function givenUp(answer: Answer): Answer {
  if (answer.state === 'waiting' || answer.state === 'pending')
    return { state: 'unknown', reason: 'network' };
  if (answer.state !== 'package' || !answer.refreshing) return answer;
  return { ...answer, refreshing: false, stale: true };
}

export function checkOfAnswer(answer: Answer): PackageCheck {
  return { ...(answer.state === 'package' && answer.summary), status: statusOfAnswer(answer) };
}
