import {
  transactionVerdict,
  type Role,
  type TransactionVerdict,
  type UsedPackage,
} from '../../verify/transaction-verdict';
import { statusOfAnswer } from '../package-status';
import type { Answer } from '../summary';
import type { TransactionView } from './views';

export type AnswerOf = (target: string) => Answer;

/**
 * The IDs whose verdicts a transaction's answer needs. Names are left out: the cache may know
 * one by a version that the call would no longer reach.
 */
export function idsToCheck({ packages, dependencies }: TransactionView): string[] {
  const targets = [...packages.map(({ target }) => target), ...dependencies];
  return [...new Set(targets)].filter((target) => target.startsWith('0x'));
}

/** Extends the answers for `idsToCheck` to the names that are not resolved. */
export function withNames({ unresolved }: TransactionView, ofId: AnswerOf): AnswerOf {
  const reasons = new Map(unresolved.map(({ name, reason }) => [name, reason]));
  return (target) => {
    if (target.startsWith('0x')) return ofId(target);
    const reason = reasons.get(target);
    if (reason === undefined) return { state: 'waiting' };
    return reason === null ? { state: 'not-package' } : { state: 'unknown', reason };
  };
}

/** The answer that every screen and the terminal give. */
export function answerTransaction(view: TransactionView, answerOf: AnswerOf): TransactionVerdict {
  const used = (target: string, role: Role): UsedPackage => {
    const answer = answerOf(target);
    const name = answer.state === 'package' ? answer.summary.name : null;
    return { target, name, role, status: statusOfAnswer(answer) };
  };
  return transactionVerdict({
    packages: [
      ...view.packages.map(({ target, role }) => used(target, role)),
      ...view.dependencies.map((target) => used(target, 'dependency')),
    ],
    newCode: view.newCode.filter(({ onChain }) => !onChain),
    gaps: view.gaps,
  });
}

/** The view once nobody waits for the rest of it. */
export function leftUnread(view: TransactionView): TransactionView {
  if (!view.gaps.some(({ kind }) => kind === 'reading')) return view;
  const gaps = view.gaps.filter(({ kind }) => kind !== 'reading');
  const names = [...view.packages.map(({ target }) => target), ...view.dependencies];
  const unresolved = [...new Set(names)]
    .filter((target) => !target.startsWith('0x'))
    .map((name) => ({ name, reason: 'network' as const, problem: 'It was not resolved.' }));
  return { ...view, unresolved, gaps: [...gaps, { kind: 'unread-links', reason: 'network' }] };
}
