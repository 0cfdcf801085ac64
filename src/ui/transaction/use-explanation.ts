import { useCallback, useMemo, useState } from 'preact/hooks';
import type { Shown } from '../../explain/explanation';
import { askFacts } from '../../protocol/facts';
import type { Async } from '../kit/use-async';
import { usePolled } from '../kit/use-polled';

type Explained = Async<Shown & { isPreviewing: boolean }> & { preview(): void };

/** `input` is a digest, or a transaction as Base64, hex or JSON. */
export function useExplanation(network: string, input: string): Explained {
  const [attempt, setAttempt] = useState(0);
  const reading = useMemo(
    () => ({ viewer: `${crypto.randomUUID()} ${attempt}`, network, input }),
    [network, input, attempt],
  );
  // A click counts for the transaction that was on show, and not for the next one.
  const [asked, setAsked] = useState({ network, input, count: 0 });
  const previews = asked.network === network && asked.input === input ? asked.count : 0;
  const ask = useCallback(
    (after: string | null) => askFacts('explanation', { ...reading, previews, after }),
    [reading, previews],
  );
  return {
    ...usePolled(reading.viewer, ask),
    retry: () => setAttempt((count) => count + 1),
    preview: () => setAsked({ network, input, count: previews + 1 }),
  };
}
