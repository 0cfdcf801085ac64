import type { VNode } from 'preact';
import type { Answer } from '../../lookup/summary';
import { packageTitle, verdictSentence } from '../../verify/verdict-text';
import { Notice } from '../kit/notice';
import { QueryLink } from '../navigation/query-link';

interface Props {
  network: string;
  answers: Answer[];
  title(count: number): string;
}

/** An alert that names the failed packages among `answers`. With none it draws nothing. */
export function FailedPackages({ network, answers, title }: Props): VNode | null {
  const failed = answers
    .flatMap((answer) => (answer.state === 'package' ? [answer.summary] : []))
    .filter(({ verdict }) => verdict === 'failed');
  if (failed.length === 0) return null;
  return (
    <Notice tone="bad" title={title(failed.length)}>
      <ul class="plain-list">
        {failed.map(({ packageId, name, verdict, reason }) => (
          <li key={packageId}>
            <QueryLink network={network} text={packageId}>
              {packageTitle(packageId, name)}
            </QueryLink>
            {`: ${verdictSentence(verdict, reason)}`}
          </li>
        ))}
      </ul>
    </Notice>
  );
}
