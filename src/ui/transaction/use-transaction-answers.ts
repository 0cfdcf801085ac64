import { idsToCheck, withNames } from '../../lookup/facts/transaction-answer';
import type { TransactionView } from '../../lookup/facts/views';
import { useAnswers, type Answers } from '../packages/use-answers';

/** The answers for a transaction's packages and their dependencies. With null, none is asked for. */
export function useTransactionAnswers(view: TransactionView | null): Answers {
  const answers = useAnswers(view?.network ?? '', view ? idsToCheck(view) : []);
  return view ? { ...answers, of: withNames(view, answers.of) } : answers;
}
