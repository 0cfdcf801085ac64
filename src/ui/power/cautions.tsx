import type { VNode } from 'preact';
import { useCallback, useRef } from 'preact/hooks';
import type { Remark } from '../../explain/rules/rule';
import type { Subjects } from '../../explain/rules/subject-rules';
import type { Screening } from '../../lookup/cautions/find-listed';
import { askPower } from '../../protocol/power';
import { say } from '../../wording/power/text';
import { Failure } from '../kit/await';
import { ExternalLink } from '../kit/external-link';
import { Notice } from '../kit/notice';
import { useAsync } from '../kit/use-async';
import { QueryLink } from '../navigation/query-link';

type Props = Pick<Subjects, 'network'> & Partial<Subjects>;

/** Warnings of look-alikes, and hits on the block lists. */
export function Cautions({ network, packages = [], coins = [] }: Props): VNode | null {
  // Callers make these lists anew each time that they draw.
  const key = JSON.stringify({ network, packages, coins });
  const result = useAsync(
    useCallback(() => askPower('cautions', JSON.parse(key) as Subjects), [key]),
  );
  // What is known of the subjects only grows, so a warning stays up while they are checked again.
  const last = useRef<Screening | null>(null);
  if (result.state === 'ready') last.current = result.value;
  if (result.state === 'failed') return <Failure title={say('cautions_failed')} {...result} />;
  if (!last.current) return null;
  const { warnings, missingLists } = last.current;
  return (
    <>
      {warnings.map((it, at) => (
        <Notice
          key={at}
          tone="warn"
          title={it.real ? say('look_alike_title', it.real) : say('listed_title', it.values)}
        >
          {it.detail} <RemarkLink remark={it} />
        </Notice>
      ))}
      {missingLists.map((list) => (
        <p key={list} class="muted small">
          {say('list_missing', { list })}
        </p>
      ))}
    </>
  );
}

/** The way to what a look-alike imitates, or to the list that has a hit. */
export function RemarkLink({ remark: { homepage, real } }: { remark: Remark }): VNode | null {
  if (homepage) return <ExternalLink href={homepage}>{say('listed_link')}</ExternalLink>;
  if (!real) return null;
  return (
    <QueryLink network={real.network} text={real.target}>
      {say('look_alike_link', real)}
    </QueryLink>
  );
}
