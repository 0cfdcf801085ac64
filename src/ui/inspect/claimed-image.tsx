import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { imageUrl } from '../../lookup/objects/image-url';
import { onSettingsChanged, readSettings } from '../../storage/settings/store';
import { Button } from '../kit/button';
import { useCurrent } from '../kit/use-current';
import { t } from '../values/text';

/** The creator's picture. Its host would learn who looks, so it is loaded only on a click. */
export function ClaimedImage({ claimed }: { claimed: string }): VNode {
  const settings = useCurrent(readSettings, onSettingsChanged);
  // A click allows one address. Another gateway, or another image, needs another.
  const [allowed, setAllowed] = useState<string | null>(null);
  const [failed, setFailed] = useState(false);
  if (settings.state !== 'ready') return <div class="claimed-image empty" />;

  const url = imageUrl(claimed, settings.value.ipfsGateway);
  if (!url) return <p class="claimed-image empty footnote">{t('image_refused')}</p>;
  if (allowed === url.href && !failed) {
    return (
      <img
        class="claimed-image"
        referrerpolicy="no-referrer"
        src={url.href}
        alt={t('image_alt')}
        onError={() => setFailed(true)}
      />
    );
  }
  const load = (): void => {
    setFailed(false);
    setAllowed(url.href);
  };
  return (
    <div class="claimed-image empty">
      <Button compact onClick={load}>
        {t(failed ? 'image_retry' : 'image_load')}
      </Button>
      <p class="footnote" role="status">
        {t(failed ? 'image_failed' : 'image_host', { host: url.host })}
      </p>
    </div>
  );
}
