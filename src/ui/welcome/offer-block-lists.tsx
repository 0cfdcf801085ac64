import type { VNode } from 'preact';
import { onSettingsChanged, readSettings, updateSettings } from '../../storage/settings/store';
import { say } from '../../wording/power/text';
import { Button } from '../kit/button';
import { Notice } from '../kit/notice';
import { Section } from '../kit/section';
import { useAction } from '../kit/use-action';
import { useCurrent } from '../kit/use-current';

export function OfferBlockLists(): VNode {
  const settings = useCurrent(readSettings, onSettingsChanged);
  const enable = useAction(() => updateSettings((current) => ({ ...current, blockLists: true })));
  return (
    <Section title={say('lists')} hint={say('lists_hint')}>
      {settings.state === 'ready' && settings.value.blockLists ? (
        <Notice>{say('lists_on')}</Notice>
      ) : (
        <div class="row">
          <Button busy={enable.busy} onClick={() => enable.run()}>
            {say('lists_enable')}
          </Button>
        </div>
      )}
      {enable.error && <Notice tone="warn">{enable.error}</Notice>}
      <p class="muted small">{say('lists_switch_hint')}</p>
    </Section>
  );
}
