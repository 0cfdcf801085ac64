import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { inertText } from '../../base/inert-text';
import { shortId } from '../../sui/ids';
import { Button } from './button';
import { t } from './text';

interface Props {
  /** An ID, an address or a digest. */
  id: string;
  /** Shows all of it. A shortened ID can be imitated, so show in full what a person must compare. */
  full?: boolean;
}

export function CopyId({ id, full = false }: Props): VNode {
  const [outcome, setOutcome] = useState<'copied' | 'copy_refused' | null>(null);
  useEffect(() => {
    if (outcome !== 'copied') return;
    const timer = setTimeout(() => setOutcome(null), 1500);
    return () => clearTimeout(timer);
  }, [outcome]);

  const short = inertText(id.startsWith('0x') ? shortId(id) : `${id.slice(0, 6)}…${id.slice(-4)}`);
  const copy = (): void => {
    navigator.clipboard.writeText(id).then(
      () => setOutcome('copied'),
      () => setOutcome('copy_refused'),
    );
  };
  const whole = full || outcome === 'copy_refused';
  return (
    <span class="copy-id">
      <code title={whole ? undefined : inertText(id)}>{whole ? inertText(id) : short}</code>
      <Button
        look="quiet"
        compact
        icon={outcome === 'copied' ? 'check' : 'copy'}
        label={t('copy', { what: short })}
        onClick={copy}
      />
      <span class="visually-hidden" aria-live="polite">
        {outcome && t(outcome)}
      </span>
    </span>
  );
}
