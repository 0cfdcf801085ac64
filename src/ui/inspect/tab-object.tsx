import type { ComponentChildren, VNode } from 'preact';
import type { ObjectRef, TypeRef } from '../../protocol/inspect';
import { QueryLink } from '../navigation/query-link';
import { t } from '../values/text';
import { LoadedObject, typeTitle, useObject } from './object-report';
import { LoadedType, useDefinition } from './type-report';

/** The popup's panel on an explorer's object or NFT page. */
export function TabObject({ network, objectId }: ObjectRef): VNode {
  const object = useObject({ network, objectId });
  const label = object.state === 'ready' ? typeTitle(object.value.type) : null;
  return (
    <Panel title={t('tab_object')} network={network} text={objectId} label={label}>
      <LoadedObject network={network} object={object} />
    </Panel>
  );
}

/** The popup's panel on an explorer's coin or collection page. */
export function TabType({ network, type }: TypeRef): VNode {
  const definition = useDefinition({ network, type });
  return (
    <Panel title={t('tab_type')} network={network} text={type} label={typeTitle(type)}>
      <LoadedType network={network} definition={definition} />
    </Panel>
  );
}

interface Props {
  title: string;
  network: string;
  text: string;
  label: string | null;
  children: ComponentChildren;
}

function Panel({ title, network, text, label, children }: Props): VNode {
  return (
    <section class="stack" aria-label={title}>
      <div class="section-head popup-label">
        <h2>{title}</h2>
        {label && (
          <QueryLink class="small" network={network} text={text}>
            <code>{label}</code>
          </QueryLink>
        )}
      </div>
      {children}
    </section>
  );
}
