import type { VNode } from 'preact';
import { useCallback, useRef } from 'preact/hooks';
import type { Caution } from '../../lookup/cautions/cautions';
import type { Subjects } from '../../lookup/cautions/subjects';
import { askPower, type CautionsView } from '../../protocol/power';
import { cautionText, cautionTitle } from '../../wording/power/caution-text';
import { say } from '../../wording/power/text';
import { Failure } from '../kit/await';
import { ExternalLink } from '../kit/external-link';
import { Notice } from '../kit/notice';
import { useAsync } from '../kit/use-async';
import { QueryLink } from '../navigation/query-link';

type Props = Pick<Subjects, 'network'> & Partial<Subjects>;

/** Warnings of look-alikes, and hits on the block lists. */
export function Cautions({
  network,
  packages = [],
  coins = [],
  origin = null,
}: Props): VNode | null {
  // Callers make these lists anew each time that they draw.
  const key = JSON.stringify({ network, packages, coins, origin });
  const result = useAsync(
    useCallback(() => askPower('cautions', JSON.parse(key) as Subjects), [key]),
  );
  // What is known of the subjects only grows, so a warning stays up while they are checked again.
  const last = useRef<CautionsView | null>(null);
  if (result.state === 'ready') last.current = result.value;
  if (result.state === 'failed') return <Failure title={say('cautions_failed')} {...result} />;
  if (!last.current) return null;
  const { cautions, missing } = last.current;
  return (
    <>
      {cautions.map((caution, at) => (
        <Notice key={at} tone="warn" title={cautionTitle(caution)}>
          {cautionText(caution, Date.now())} <CautionLink caution={caution} />
        </Notice>
      ))}
      {missing.map((list) => (
        <p key={list} class="muted small">
          {say('list_missing', { list })}
        </p>
      ))}
    </>
  );
}

function CautionLink({ caution }: { caution: Caution }): VNode {
  if (caution.code === 'block-listed') {
    return <ExternalLink href={caution.homepage}>{say('listed_link')}</ExternalLink>;
  }
  const { network, target, title } = caution.real;
  return (
    <QueryLink network={network} text={target}>
      {say('look_alike_link', { title })}
    </QueryLink>
  );
}
