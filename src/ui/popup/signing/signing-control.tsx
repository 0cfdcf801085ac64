import type { VNode } from 'preact';
import { useCallback } from 'preact/hooks';
import { t } from '../../../protocol/signing/text';
import { SLUSH } from '../../../sites/slush';
import { onAccessChanged } from '../../../storage/permissions/missing';
import { notGranted } from '../../../storage/permissions/needs';
import {
  requestHosts,
  stopWatchingSigning,
  watchSigning,
} from '../../../storage/permissions/site-switches';
import { hostPattern } from '../../../storage/settings/addresses';
import type { Settings } from '../../../storage/settings/schema';
import { updateSettings } from '../../../storage/settings/store';
import { isWatched } from '../../../storage/settings/watched-dapps';
import { Button } from '../../kit/button';
import { Notice } from '../../kit/notice';
import { Section } from '../../kit/section';
import { useAction } from '../../kit/use-action';
import { useCurrent } from '../../kit/use-current';
import type { PanelProps } from '../panel-props';

/** The one-click switch for watching the current site's signing requests. */
export function SigningControl({ tab: { origin }, settings }: PanelProps): VNode | null {
  return origin === null ? null : <Switch key={origin} origin={origin} settings={settings} />;
}

function Switch({ origin, settings }: { origin: string; settings: Settings }): VNode {
  const missing = useCurrent(
    useCallback(() => notGranted([hostPattern(origin)]), [origin]),
    onAccessChanged,
  );
  const isSlush = origin === SLUSH.origin;
  const isWanted = isWatched(settings, origin);
  const isOn = isWanted && !(missing.state === 'ready' && missing.value.length > 0);
  const isEverywhere = isOn && settings.dapps.allSites && !isSlush;
  const flip = useAction(async () => {
    if (isOn) return isSlush ? watchSlush(false) : stopWatchingSigning(origin);
    const granted = await (isSlush ? requestHosts([hostPattern(origin)]) : watchSigning(origin));
    if (!granted) throw new Error(t('control_refused'));
    if (isSlush) await watchSlush(true);
  });

  function hint(): string {
    const { host } = new URL(origin);
    if (isWanted && !isOn) return t('control_ungranted', { host });
    if (isSlush) return t(isOn ? 'control_slush_on' : 'control_slush_off');
    if (isEverywhere) return t('control_everywhere');
    return t(isOn ? 'control_on' : 'control_offer', { host });
  }

  return (
    <Section title={t('control')} hint={hint()}>
      {!isEverywhere && (
        <Button busy={flip.busy} onClick={() => flip.run()}>
          {t(isOn ? 'control_disable' : 'control_enable')}
        </Button>
      )}
      {flip.error && <Notice tone="warn">{flip.error}</Notice>}
    </Section>
  );
}

async function watchSlush(on: boolean): Promise<void> {
  await updateSettings((now) => ({ ...now, sites: { ...now.sites, [SLUSH.id]: on } }));
}
