import type { ComponentChild, VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { base64Bytes } from '../../base/base64';
import { failureOf } from '../../base/errors';
import { inertText } from '../../base/inert-text';
import { plural, rich } from '../../base/translator';
import { coinTypeIn } from '../../lookup/objects/type-parts';
import { findVersionTables } from '../../lookup/objects/version-control';
import type { ObjectView } from '../../lookup/objects/views';
import { shortId } from '../../sui/ids';
import type { FieldValue } from '../../sui/layouts/field-value';
import { childrenOf, decodeFields } from '../../sui/layouts/fields';
import type { Owner } from '../../sui/owner';
import { fullName, typeText } from '../../sui/values/move-type';
import { parseTypeTag } from '../../sui/values/type-syntax';
import { CopyId } from '../kit/copy-id';
import { DetailsList } from '../kit/details-list';
import { Notice } from '../kit/notice';
import { QueryLink } from '../navigation/query-link';
import { CoinPowers } from '../power/coin-powers';
import { ReportSection } from '../report-parts/report-section';
import { LongText } from '../values/long-text';
import { t } from '../values/text';
import { CoinSection } from './coin-section';
import { DisplaySection } from './display-section';
import { FieldList } from './fields/field-tree';
import { FullType } from './full-type';
import { Origin } from './origin';
import { VersionSection } from './version-table';

const MAX_TABLES = 5;

/** The verdict on the code behind an object, and only then what the object says of itself. */
export function ObjectDetails({ network, object }: { network: string; object: ObjectView }): VNode {
  const type = useMemo(() => parseTypeTag(object.type), [object]);
  const { fields, tables, problem } = useMemo(() => readContents(object), [object]);
  if (!type) return <Notice tone="warn">{t('type_too_large')}</Notice>;
  const coin = coinTypeIn(type);
  const count = fields ? childrenOf(fields).length : 0;
  const gist = fields ? t(`fields_${plural(count)}`, { count }) : t('unreadable');
  const origin = <Origin network={network} type={type} />;
  return (
    <>
      {coin ? (
        <CoinPowers network={network} type={typeText(coin, fullName)} isCoin>
          {origin}
        </CoinPowers>
      ) : (
        origin
      )}
      <div class="columns inspect">
        <div class="stack">
          {coin && <CoinSection network={network} type={typeText(coin, fullName)} />}
          <DisplaySection network={network} object={object} fields={fields} />
          <ReportSection title={t('fields')} gist={gist}>
            {fields ? (
              <FieldList network={network} value={fields} depth={0} />
            ) : (
              <>
                <Notice tone="warn" title={t('fields_failed')}>
                  {inertText(problem)}
                </Notice>
                <LongText code text={object.bcs} />
              </>
            )}
          </ReportSection>
        </div>
        <div class="stack">
          <ReportSection
            title={t('about')}
            gist={t(`owner_gist_${object.owner?.kind ?? 'unknown'}`)}
          >
            <DetailsList
              rows={[
                [t('type'), <FullType network={network} type={type} />],
                [t('owner'), ownerText(network, object.owner)],
                [t('object_version'), String(object.version)],
              ]}
            />
            <p class="footnote">{t('minting_note')}</p>
          </ReportSection>
          {tables.map((table) => (
            <VersionSection key={table.path} table={table} />
          ))}
        </div>
      </div>
    </>
  );
}

function readContents({ bcs, layout }: ObjectView) {
  try {
    const fields: FieldValue | null = decodeFields(base64Bytes(bcs), layout);
    return { fields, tables: findVersionTables(fields).slice(0, MAX_TABLES), problem: '' };
  } catch (error) {
    return { fields: null, tables: [], ...failureOf(error) };
  }
}

function ownerText(network: string, owner: Owner | null): ComponentChild {
  if (owner?.kind === 'address') return <CopyId id={owner.id} />;
  if (owner?.kind !== 'object') return t(`owner_gist_${owner?.kind ?? 'unknown'}`);
  const parent = (
    <QueryLink network={network} text={owner.id}>
      <code>{shortId(owner.id)}</code>
    </QueryLink>
  );
  return rich(t('owner_object'), { parent });
}
