import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Network } from '../../../sites/network';
import { Button } from '../../kit/button';
import { Field } from '../../kit/field';
import { useAction } from '../../kit/use-action';
import { ErrorText } from '../error-text';
import { t } from '../text';
import { BLANK, draftOf, readDraft, type DraftErrors } from './draft';
import { RootPicker } from './root-picker';

interface Props {
  /** Null for a new one. */
  network: Network | null;
  builtIn: boolean;
  others: Network[];
  save(network: Network): Promise<void>;
  cancel(): void;
  /** Further buttons. */
  children?: ComponentChildren;
}

type TextField = 'name' | 'graphqlUrl' | 'mvrUrl' | 'rpcUrls';

export function NetworkForm({ network, builtIn, others, save, cancel, children }: Props): VNode {
  const [draft, setDraft] = useState(network ? draftOf(network) : BLANK);
  const [errors, setErrors] = useState<DraftErrors>({});
  const form = useRef<HTMLFormElement>(null);
  useLayoutEffect(() => {
    const first = (selector: string) => form.current?.querySelector<HTMLElement>(selector);
    (first('[aria-invalid=true]') ?? first('input'))?.focus();
  }, [errors]);

  const submit = useAction(async () => {
    const read = readDraft(draft, others);
    if (Object.keys(read.errors).length > 0) setErrors(read.errors);
    else await save(read.network);
  });

  const field = (name: TextField, placeholder: string, hint?: string): VNode => (
    <Field label={t(`network_${name}`)} hint={hint} error={errors[name]}>
      {(control) => (
        <input
          {...control}
          placeholder={placeholder}
          spellcheck={false}
          value={draft[name]}
          onInput={({ currentTarget: { value } }) => setDraft((d) => ({ ...d, [name]: value }))}
        />
      )}
    </Field>
  );

  return (
    <form
      ref={form}
      class="stack"
      onSubmit={(event) => {
        event.preventDefault();
        submit.run();
      }}
    >
      {!network && field('name', 'localnet', t('network_name_hint'))}
      {field('graphqlUrl', 'https://graphql.example.com/graphql')}
      {field('mvrUrl', 'https://mvr.example.com')}
      {field('rpcUrls', 'http://127.0.0.1:9000', t('network_rpcUrls_hint'))}
      {!builtIn && (
        <RootPicker
          root={draft.trustedRoot}
          change={(trustedRoot) => setDraft((d) => ({ ...d, trustedRoot }))}
        />
      )}
      <ErrorText error={submit.error} />
      <div class="row">
        <Button type="submit" look="primary" busy={submit.busy}>
          {t('network_save')}
        </Button>
        <Button onClick={cancel}>{t('cancel')}</Button>
        <span class="spacer" />
        {children}
      </div>
    </form>
  );
}
