import type { VNode } from 'preact';
import { rich } from '../../base/translator';
import { statusOfAnswer } from '../../lookup/package-status';
import type { Answer } from '../../lookup/summary';
import { gradeOfStatus, type Role } from '../../verify/transaction-verdict';
import { Age } from '../kit/age';
import { CappedList } from '../kit/capped-list';
import { PackageRow } from '../packages/package-row';
import { worstAnswersFirst, type Answers } from '../packages/use-verdicts';
import { t } from './text';

interface Props {
  network: string;
  targets: string[];
  roles?: ReadonlyMap<string, Role>;
  answers: Answers;
}

/** An old verdict that no longer counts shows as what it counts for. */
export function asCounted(answer: Answer): Answer {
  const status = statusOfAnswer(answer);
  if (status.state !== 'checked' || status.age === 'fresh') return answer;
  const grade = gradeOfStatus(status);
  if (grade === status.verdict) return answer;
  return grade === 'pending' ? { state: 'waiting' } : { state: 'unknown', reason: 'network' };
}

/** Some of a transaction's packages, worst first. */
export function UsedPackages({ network, targets, roles, answers }: Props): VNode {
  const of = (target: string): Answer => asCounted(answers.of(target));
  return (
    <CappedList class="ruled" items={worstAnswersFirst(targets, { ...answers, of })} limit={10}>
      {(target) => {
        const [known, answer, role] = [answers.of(target), of(target), roles?.get(target)];
        const old = known !== answer && known.state === 'package' ? known.summary : null;
        return (
          <PackageRow
            key={target}
            network={network}
            target={target}
            answer={answer}
            name={old?.name}
          >
            {role && role !== 'dependency' && <span class="tag">{t(`role_${role}`)}</span>}
            {old && <span>{rich(t('last_checked'), { age: <Age time={old.checkedAt} /> })}</span>}
          </PackageRow>
        );
      }}
    </CappedList>
  );
}
