import { useCallback, useState } from 'preact/hooks';
import type { Outcome } from '../../lookup/transaction/views';
import { askFacts } from '../../protocol/facts';
import { readSettings } from '../../storage/settings/store';
import { useAsync } from '../kit/use-async';
import type { Previewer } from './movement-summary';

/** The node's prediction for a pasted transaction: after a click, or at once if the settings say so. */
export function usePreview(
  network: string,
  input: string,
): Previewer & { outcome: Outcome | null } {
  // A click counts for the transaction that was on show, and not for the next one.
  const subject = `${network} ${input}`;
  const [asked, setAsked] = useState<string | null>(null);
  const isAsked = asked === subject;
  const result = useAsync(
    useCallback(async () => {
      const isWanted = isAsked || (await readSettings()).alwaysPreview;
      return isWanted ? askFacts('preview', { network, input }) : null;
    }, [network, input, isAsked]),
  );
  const failure = result.state === 'failed' ? result.error.message : null;
  const answer = result.state === 'ready' ? result.value : null;
  return {
    outcome: failure === null ? answer : { status: 'unavailable', problem: failure },
    busy: result.state === 'loading',
    run: () => (isAsked ? result.retry() : setAsked(subject)),
  };
}
