import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { findSecret } from '../../sui/secrets/find-secret';
import type { Secret } from '../../sui/secrets/secret';
import { Button } from './button';
import { Notice } from './notice';
import { t } from './text';

interface Warning {
  secret: Secret;
  /** It came in the page's own address, which the browser has already seen. */
  inAddress: boolean;
}

let latest: Warning | null = null;
let show: ((warning: Warning) => void) | undefined;

/** Warns if text holds a recovery phrase or a private key. The caller must then drop the text. */
export function caughtSecret(text: string, inAddress = false): boolean {
  const secret = findSecret(text);
  if (!secret) return false;
  latest = { secret, inAddress };
  show?.(latest);
  return true;
}

/** Keeps secrets out of every box on the page, by meeting the text before the box's own code does. */
export function SecretWarning(): VNode | null {
  const [warning, setWarning] = useState(latest);
  useLayoutEffect(() => {
    show = setWarning;
    setWarning(latest);
    const stop = new AbortController();
    const first = { capture: true, signal: stop.signal };
    // Text that is never inserted cannot come back with Undo.
    const refuse = (event: Event, text = ''): void => {
      if (caughtSecret(text)) event.preventDefault();
    };
    const empty = ({ target: box }: Event): void => {
      const isBox = box instanceof HTMLInputElement || box instanceof HTMLTextAreaElement;
      if (isBox && box.type !== 'file' && caughtSecret(box.value)) box.value = '';
    };
    addEventListener(
      'paste',
      (event) => refuse(event, event.clipboardData?.getData('text')),
      first,
    );
    addEventListener('drop', (event) => refuse(event, event.dataTransfer?.getData('text')), first);
    addEventListener('input', empty, first);
    return () => stop.abort();
  }, []);

  if (!warning) return null;
  const dismiss = (
    <Button compact onClick={() => setWarning((latest = null))}>
      {t('secret_dismiss')}
    </Button>
  );
  return (
    <div class="secret-warning">
      <Notice tone="bad" icon="warning" title={t(`secret_${warning.secret}`)} action={dismiss}>
        <p>{t('secret_danger')}</p>
        <p>{t(warning.inAddress ? 'secret_in_address' : 'secret_dropped')}</p>
      </Notice>
    </div>
  );
}
