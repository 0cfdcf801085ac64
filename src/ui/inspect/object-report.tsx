import type { VNode } from 'preact';
import { useCallback } from 'preact/hooks';
import type { ObjectView } from '../../lookup/objects/views';
import { askInspect, type ObjectRef } from '../../protocol/inspect';
import { bareName, typeText } from '../../sui/values/move-type';
import { parseTypeTag } from '../../sui/values/type-syntax';
import { Await } from '../kit/await';
import { useAsync, type Async } from '../kit/use-async';
import { SubjectHeader } from '../report-parts/subject-header';
import { oneLine } from '../values/one-line';
import { t } from '../values/text';
import { ObjectDetails } from './object-details';

/** The title is the type's name. The name that the object gives itself is only a claim. */
export function ObjectReport({ network, objectId }: ObjectRef): VNode {
  const object = useObject({ network, objectId });
  const title = object.state === 'ready' ? typeTitle(object.value.type) : null;
  return (
    <>
      <SubjectHeader
        title={title ?? t('object')}
        network={network}
        id={objectId}
        tags={title && <span class="tag">{t('object_tag')}</span>}
      />
      <LoadedObject network={network} object={object} />
    </>
  );
}

export function useObject({ network, objectId }: ObjectRef): Async<ObjectView> {
  return useAsync(
    useCallback(() => askInspect('object', { network, objectId }), [network, objectId]),
  );
}

export function LoadedObject(props: { network: string; object: Async<ObjectView> }): VNode {
  return (
    <Await result={props.object} loading={t('object_loading')} failure={t('object_failed')}>
      {(object) => <ObjectDetails network={props.network} object={object} />}
    </Await>
  );
}

/** `Coin<TIDE>`. */
export function typeTitle(text: string): string | null {
  const type = parseTypeTag(text);
  return type && oneLine(typeText(type, bareName));
}
