import type { VNode } from 'preact';
import type { DependencyChange } from '../../lookup/facts/views';
import { ListStatus } from '../packages/list-status';
import { PackageRow } from '../packages/package-row';
import { useAnswers } from '../packages/use-verdicts';
import { t } from './text';

const targetOf = ({ before, after, originalId }: DependencyChange): string =>
  (after ?? before)?.packageId ?? originalId;

/** Each with the verdict of the version that is linked afterwards, or that was dropped. */
export function MovedDependencies(props: { network: string; changes: DependencyChange[] }): VNode {
  const { network, changes } = props;
  const answers = useAnswers(network, changes.map(targetOf));
  return (
    <>
      <h3>{t('moved')}</h3>
      <ul class="plain-list ruled">
        {changes.map((change) => (
          <PackageRow
            key={change.originalId}
            network={network}
            target={targetOf(change)}
            answer={answers.of(targetOf(change))}
          >
            <span class="tag accent">{describe(change)}</span>
          </PackageRow>
        ))}
      </ul>
      <ListStatus answers={answers} />
    </>
  );
}

function describe({ before, after }: DependencyChange): string {
  if (before && after) return t('moved_between', { from: before.version, to: after.version });
  return t(after ? 'change_added' : 'change_removed');
}
