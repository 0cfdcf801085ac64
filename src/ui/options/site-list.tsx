import type { ComponentChildren, VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { InputError } from '../../base/errors';
import { typedUrl, webOrigin } from '../../storage/settings/addresses';
import { Button } from '../kit/button';
import { Field } from '../kit/field';
import { useAction } from '../kit/use-action';
import { ErrorText } from './error-text';
import { requireGrant } from './require-grant';
import { t } from './text';

interface Props {
  title: string;
  empty: string;
  /** The label of the box for a new site. */
  field: string;
  origins: string[];
  /** Called within the click. False if the permission was refused. */
  add(origin: string): Promise<boolean>;
  remove(origin: string): Promise<void>;
  /** A control for each listed site. */
  beside?(origin: string): ComponentChildren;
  /** Further fields for a new site. */
  children?: ComponentChildren;
}

/** Sites that the person added, and the form that adds one. */
export function SiteList(props: Props): VNode {
  const [text, setText] = useState('');
  const heading = useRef<HTMLHeadingElement>(null);
  const add = useAction(async () => {
    const origin = webOrigin(typedUrl(text));
    if (!origin) throw new InputError(t('site_invalid'));
    await requireGrant(props.add(origin));
    setText('');
  });
  const remove = useAction(async (origin: string) => {
    await props.remove(origin);
    heading.current?.focus();
  });
  return (
    <div class="stack group">
      <h3 ref={heading} tabIndex={-1}>
        {props.title}
      </h3>
      {props.origins.length === 0 ? (
        <p class="muted small">{props.empty}</p>
      ) : (
        <ul class="plain-list items">
          {props.origins.map((origin) => (
            <li key={origin}>
              <span>{origin}</span>
              {props.beside?.(origin)}
              <Button
                look="quiet"
                icon="close"
                label={t('remove_what', { what: origin })}
                onClick={() => remove.run(origin)}
              />
            </li>
          ))}
        </ul>
      )}
      <ErrorText error={remove.error} />
      <form
        class="inline-form"
        onSubmit={(event) => {
          event.preventDefault();
          add.run();
        }}
      >
        <Field label={props.field} error={add.error}>
          {(control) => (
            <input
              {...control}
              inputMode="url"
              placeholder="example.com"
              spellcheck={false}
              value={text}
              onInput={(event) => setText(event.currentTarget.value)}
            />
          )}
        </Field>
        {props.children}
        <Button type="submit" busy={add.busy}>
          {t('site_add')}
        </Button>
      </form>
    </div>
  );
}
