import type { VNode } from 'preact';
import { useCallback, useContext } from 'preact/hooks';
import { plural } from '../../base/translator';
import { displayClaims, fieldClaims } from '../../lookup/objects/claims';
import type { ObjectView, RenderedKey } from '../../lookup/objects/views';
import { askInspect } from '../../protocol/inspect';
import type { FieldValue } from '../../sui/layouts/field-value';
import { Await, Failure } from '../kit/await';
import { Fold } from '../kit/fold';
import { Section } from '../kit/section';
import { useAsync } from '../kit/use-async';
import { SurfaceContext } from '../navigation/surface';
import { t } from '../values/text';
import { ClaimsCard } from './claims-card';
import { DisplayKeys } from './display-keys';

interface Props {
  network: string;
  object: ObjectView;
  /** Null where they could not be read. */
  fields: FieldValue | null;
}

/** How the object presents itself: its Display, or else an NFT's usual fields. */
export function DisplaySection({ network, object, fields }: Props): VNode | null {
  const { objectId, type } = object;
  const display = useAsync(
    useCallback(() => askInspect('display', { network, objectId }), [network, objectId]),
  );
  const fallback = fields && fieldClaims(fields);
  if (display.state === 'ready' && display.value === null && !fallback) return null;
  return (
    <Section title={t('display')} hint={t('claims_hint')}>
      <Await result={display} loading={t('display_loading')} failure={t('display_failed')}>
        {(rendered) =>
          rendered ? (
            <Rendered network={network} type={type} rendered={rendered} />
          ) : (
            <>
              <ClaimsCard claims={fallback ?? {}} />
              <p class="footnote">{t('from_fields')}</p>
            </>
          )
        }
      </Await>
    </Section>
  );
}

function Rendered(props: { network: string; type: string; rendered: RenderedKey[] }): VNode {
  const { network, type, rendered } = props;
  const { compact } = useContext(SurfaceContext);
  const templates = useAsync(
    useCallback(() => askInspect('templates', { network, type }), [network, type]),
  );
  const count = rendered.filter(({ error }) => error !== null).length;
  const summary = (
    <>
      {t('keys')}
      {count > 0 && <span class="tag warn">{t(`errors_${plural(count)}`, { count })}</span>}
    </>
  );
  return (
    <>
      <ClaimsCard claims={displayClaims(rendered)} />
      <Fold summary={summary} startOpen={!compact}>
        <DisplayKeys
          rendered={rendered}
          templates={templates.state === 'ready' ? templates.value : null}
        />
        {templates.state === 'failed' && <Failure title={t('templates_failed')} {...templates} />}
      </Fold>
    </>
  );
}
