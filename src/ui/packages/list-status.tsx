import type { VNode } from 'preact';
import { rich } from '../../base/translator';
import { gradeOfAnswer, mayRecover } from '../../lookup/summary';
import { t } from '../../wording/packages-text';
import { Age } from '../kit/age';
import { Button } from '../kit/button';
import { Notice } from '../kit/notice';
import { t as kitText } from '../kit/text';
import type { Answers } from './use-verdicts';

const RECENT_MS = 60_000;

interface Props {
  answers: Answers;
  /** Says what `verified` means, for a list that stands away from a full report. */
  explain?: boolean;
}

/** Stands under a list of packages: how old its verdicts are, and a retry for those it lacks. */
export function ListStatus({ answers: { all, retry }, explain }: Props): VNode {
  const verdicts = all.map(gradeOfAnswer);
  const times = all.flatMap((answer) =>
    answer.state === 'package' ? answer.summary.checkedAt : [],
  );
  const oldest = Math.min(...times);
  const old = Date.now() - oldest > RECENT_MS;
  const explained = explain && (verdicts.includes('verified') || verdicts.includes('unconfirmed'));
  const action = (
    <Button compact onClick={retry}>
      {kitText('retry')}
    </Button>
  );
  return (
    <>
      {all.some(mayRecover) && (
        <Notice tone="warn" action={action}>
          {t('incomplete')}
        </Notice>
      )}
      {(old || explained) && (
        <p class="footnote">
          {explained && t('verified_note')}{' '}
          {old && rich(t('oldest'), { age: <Age time={oldest} /> })}
        </p>
      )}
    </>
  );
}
