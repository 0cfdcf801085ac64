import type { VNode } from 'preact';
import { askLookup } from '../../protocol/lookup';
import type { Settings } from '../../storage/settings/schema';
import { updateSettings } from '../../storage/settings/store';
import { Await } from '../kit/await';
import { Button } from '../kit/button';
import { Section } from '../kit/section';
import { useAction } from '../kit/use-action';
import { useAsync } from '../kit/use-async';
import { ErrorText } from './error-text';
import { durationText, sizeText } from './quantities';
import { t } from './text';

const LIFETIMES = [5, 15, 60, 6 * 60, 24 * 60, 7 * 24 * 60];

const cacheSize = (): Promise<{ packages: number; bytes: number }> => askLookup('cacheSize', null);

export function CacheSection({ settings: { cacheMinutes } }: { settings: Settings }): VNode {
  const size = useAsync(cacheSize);
  const keep = useAction((minutes: number) =>
    updateSettings((settings) => ({ ...settings, cacheMinutes: minutes })),
  );
  const clear = useAction(async () => {
    await askLookup('clearCache', null);
    size.retry();
  });
  // An imported file can hold a lifetime that is not on offer.
  const lifetimes = [...new Set([...LIFETIMES, cacheMinutes])].sort((a, b) => a - b);
  return (
    <Section id="cache" title={t('cache')} hint={t('cache_hint')}>
      <div class="settings">
        <div class="setting">
          <div>
            <label for="cache-lifetime">{t('cache_lifetime')}</label>
            <p class="muted small">{t('cache_lifetime_hint')}</p>
            <ErrorText error={keep.error} />
          </div>
          <select
            id="cache-lifetime"
            value={cacheMinutes}
            onChange={(event) => keep.run(Number(event.currentTarget.value))}
          >
            {lifetimes.map((minutes) => (
              <option key={minutes} value={minutes}>
                {durationText(minutes)}
              </option>
            ))}
          </select>
        </div>
        <div class="setting">
          <div>
            <div aria-live="polite">
              <Await result={size} failure={t('cache_unread')}>
                {({ packages, bytes }) => (
                  <strong>{t('cache_size', { packages, size: sizeText(bytes) })}</strong>
                )}
              </Await>
            </div>
            <p class="muted small">{t('cache_clear_hint')}</p>
            <ErrorText error={clear.error} />
          </div>
          <Button busy={clear.busy} onClick={() => clear.run()}>
            {t('cache_clear')}
          </Button>
        </div>
      </div>
    </Section>
  );
}
