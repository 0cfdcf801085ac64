import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { inertText } from '../../base/inert-text';
import { askRoot, type RootStatus } from '../../protocol/trusted-root';
import { Age } from '../kit/age';
import { Await } from '../kit/await';
import { Button } from '../kit/button';
import { Notice } from '../kit/notice';
import { Section } from '../kit/section';
import { useAction } from '../kit/use-action';
import { useAsync, withDeadline } from '../kit/use-async';
import { t } from './text';

const rootStatus = (): Promise<RootStatus> => askRoot('rootStatus', null);

export function RootSection(): VNode {
  const status = useAsync(rootStatus);
  return (
    <Section id="root" title={t('root')} hint={t('root_hint')}>
      <Await result={status}>{(first) => <Root first={first} />}</Await>
    </Section>
  );
}

function Root({ first }: { first: RootStatus }): VNode {
  const [{ source, updatedAt, lastError }, setStatus] = useState(first);
  const refresh = useAction(async () =>
    setStatus(await withDeadline(askRoot('refreshRoot', null))),
  );
  const error = refresh.error ?? lastError;
  return (
    <>
      <div class="setting">
        <div aria-live="polite">
          <strong>{t(`root_${source}`)}</strong>
          <p class="muted small">
            {t('root_age')} <Age time={Date.parse(updatedAt)} />
          </p>
        </div>
        <Button icon="refresh" busy={refresh.busy} onClick={() => refresh.run()}>
          {t(refresh.busy ? 'root_refreshing' : 'root_refresh')}
        </Button>
      </div>
      {error && !refresh.busy && (
        <Notice tone="warn" title={t('root_failed')}>
          {inertText(error)}
        </Notice>
      )}
    </>
  );
}
