import type { VNode } from 'preact';
import type { Review } from '../../explain/explanation';
import type { Grade } from '../../verify/grade';
import { Button } from '../kit/button';
import { t as kitText } from '../kit/text';
import { VerdictPill } from '../kit/verdict-pill';

/** Only a warning fills the box with colour: a green one would read as leave to sign. */
const TONES: Partial<Record<Grade, string>> = { failed: 'bad', unavailable: 'warn' };

/** Where a transaction's code came from, and what decided that. */
export function AnswerNotice(props: { review: Review; retry?: (() => void) | undefined }): VNode {
  const { grade, headline, mayRecover } = props.review;
  return (
    <div
      class={`notice transaction-answer ${TONES[grade] ?? 'plain'}`}
      role={grade === 'failed' ? 'alert' : 'status'}
      data-verdict={grade}
    >
      <VerdictPill verdict={grade} />
      <p>{headline}</p>
      {mayRecover && props.retry && (
        <Button compact onClick={props.retry}>
          {kitText('retry')}
        </Button>
      )}
    </div>
  );
}
