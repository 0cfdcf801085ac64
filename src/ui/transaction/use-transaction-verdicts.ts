import { idsToCheck, withNames } from '../../lookup/transaction/overall-verdict';
import type { TransactionView } from '../../lookup/transaction/views';
import { useAnswers, type Answers } from '../packages/use-verdicts';

/** The answers for a transaction's packages and their dependencies. With null, none is asked for. */
export function useTransactionAnswers(view: TransactionView | null): Answers {
  const answers = useAnswers(view?.network ?? '', view ? idsToCheck(view) : []);
  return view ? { ...answers, of: withNames(view, answers.of) } : answers;
}
