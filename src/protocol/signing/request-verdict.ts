import { answerTransaction, type AnswerOf } from '../../lookup/transaction/overall-verdict';
import {
  transactionVerdict,
  type Gap,
  type TransactionVerdict,
} from '../../verify/transaction-verdict';
import type { RequestView } from './messages';

/** A request's answer is its transaction's, where it has one that can be looked up. */
export function answerRequest(request: RequestView, answerOf: AnswerOf): TransactionVerdict {
  const { transaction, network } = request;
  if (transaction && network !== null) return answerTransaction(transaction, answerOf);
  return transactionVerdict({ packages: [], newCode: [], gaps: [gapOf(request)] });
}

function gapOf({ gap }: RequestView): Gap {
  if (gap === 'waiting') return { kind: 'reading' };
  const isOverLimit = gap === 'too-large' || gap === 'flood';
  return { kind: 'unread', reason: isOverLimit ? 'too-large' : 'unsupported' };
}
