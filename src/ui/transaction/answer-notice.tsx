import type { VNode } from 'preact';
import type { Grade } from '../../verify/grade';
import type { TransactionVerdict } from '../../verify/transaction-verdict';
import { answerSentence } from '../../wording/transaction-verdict';
import { Button } from '../kit/button';
import { t as kitText } from '../kit/text';
import { VerdictPill } from '../kit/verdict-pill';
import { t } from './text';

/** Only a warning fills the box with colour: a green one would read as leave to sign. */
const TONES: Partial<Record<Grade, string>> = { failed: 'bad', unavailable: 'warn' };

/** A transaction's one answer, and what decided it. */
export function AnswerNotice(props: { answer: TransactionVerdict; retry(): void }): VNode {
  const { grade, decidedBy } = props.answer;
  const mayRecover =
    grade === 'unavailable' &&
    decidedBy.some(({ reason }) => reason !== 'unsupported' && reason !== 'too-large');
  return (
    <div
      class={`notice transaction-answer ${TONES[grade] ?? 'plain'}`}
      role={grade === 'failed' ? 'alert' : 'status'}
      data-verdict={grade}
    >
      <VerdictPill verdict={grade} />
      <p>{answerSentence(props.answer, t)}</p>
      {mayRecover && (
        <Button compact onClick={props.retry}>
          {kitText('retry')}
        </Button>
      )}
    </div>
  );
}
