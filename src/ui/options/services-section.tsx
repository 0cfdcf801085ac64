import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { InputError } from '../../base/errors';
import {
  askToUseToken,
  mayUseToken,
  onTokenChanged,
  readToken,
  saveToken,
} from '../../storage/github-token';
import { isEndpoint, typedUrl } from '../../storage/settings/addresses';
import { DEFAULT_SETTINGS, GITHUB_TOKEN, type Settings } from '../../storage/settings/schema';
import { updateSettings } from '../../storage/settings/store';
import { Failure } from '../kit/await';
import { Button } from '../kit/button';
import { Field } from '../kit/field';
import { Notice } from '../kit/notice';
import { Section } from '../kit/section';
import { useAction } from '../kit/use-action';
import { useCurrent } from '../kit/use-current';
import { t } from './text';

export function ServicesSection({ settings }: { settings: Settings }): VNode {
  return (
    <Section id="services" title={t('services')}>
      <TextSetting
        label={t('gateway')}
        hint={t('gateway_hint')}
        value={settings.ipfsGateway}
        save={saveGateway}
      />
      <TokenSetting />
    </Section>
  );
}

function saveGateway(text: string): Promise<Settings> {
  // Gateways are often quoted with their `/ipfs/`, which is added to each request anyway.
  const ipfsGateway =
    typedUrl(text).replace(/(?<!\/)(\/ipfs)?\/*$/, '') || DEFAULT_SETTINGS.ipfsGateway;
  if (!isEndpoint(ipfsGateway)) throw new InputError(t('endpoint_invalid'));
  return updateSettings((settings) => ({ ...settings, ipfsGateway }));
}

function TokenSetting(): VNode | null {
  const stored = useCurrent(tokenState, onTokenChanged);
  if (stored.state === 'loading') return null;
  if (stored.state === 'failed') return <Failure error={stored.error} retry={stored.retry} />;
  const { token, isAllowed } = stored.value;
  return (
    <>
      <TextSetting
        secret
        label={t('token')}
        hint={t('token_hint')}
        value={token ?? ''}
        save={keepToken}
      />
      {token !== null && !isAllowed && <Notice tone="warn">{t('token_withheld')}</Notice>}
    </>
  );
}

const tokenState = async () => ({ token: await readToken(), isAllowed: await mayUseToken() });

async function keepToken(text: string): Promise<void> {
  const token = text.trim() || null;
  if (token && !GITHUB_TOKEN.test(token)) throw new InputError(t('token_invalid'));
  if (token && !(await askToUseToken())) throw new InputError(t('token_refused'));
  await saveToken(token);
}

interface Props {
  label: string;
  hint: string;
  value: string;
  secret?: boolean;
  save(text: string): Promise<unknown>;
}

function TextSetting({ label, hint, value, secret, save }: Props): VNode {
  const [draft, setDraft] = useState<string | null>(null);
  const [saved, setSaved] = useState(false);
  const action = useAction(async () => {
    await save(draft ?? value);
    setDraft(null);
    setSaved(true);
  });
  const done = saved && draft === null;
  return (
    <form
      class="inline-form"
      onSubmit={(event) => {
        event.preventDefault();
        action.run();
      }}
    >
      <Field label={label} hint={hint} error={action.error}>
        {(control) => (
          <input
            {...control}
            {...(secret ? { type: 'password' } : { inputMode: 'url' })}
            autocomplete="off"
            spellcheck={false}
            value={draft ?? value}
            onInput={(event) => setDraft(event.currentTarget.value)}
          />
        )}
      </Field>
      <Button type="submit" busy={action.busy} icon={done ? 'check' : undefined} aria-live="polite">
        {t(done ? 'saved' : 'save')}
      </Button>
    </form>
  );
}
