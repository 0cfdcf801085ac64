import type { VNode } from 'preact';
import { useCallback, useMemo } from 'preact/hooks';
import { inertText } from '../../base/inert-text';
import { possibleCoin } from '../../lookup/objects/type-parts';
import type { TypeDefinition } from '../../lookup/objects/views';
import type { PackageRef } from '../../lookup/views';
import { askInspect, type TypeRef } from '../../protocol/inspect';
import { fullName, typeText } from '../../sui/values/move-type';
import { parseTypeTag } from '../../sui/values/type-syntax';
import { Await, Failure } from '../kit/await';
import { lazy } from '../kit/lazy';
import { Notice } from '../kit/notice';
import { useAsync, type Async } from '../kit/use-async';
import { CoinPowers } from '../power/coin-powers';
import { gistOf, ReportSection } from '../report-parts/report-section';
import { SubjectHeader } from '../report-parts/subject-header';
import { LongText } from '../values/long-text';
import { t } from '../values/text';
import { CoinSection } from './coin-section';
import { DisplayKeys } from './display-keys';
import { FullType } from './full-type';
import { typeTitle } from './object-report';
import { Origin } from './origin';

const PackageReport = lazy(async () => (await import('../report/package-report')).PackageReport);

export function TypeReport({ type, ...target }: PackageRef & TypeRef): VNode {
  const { network } = target;
  const definition = useDefinition({ network, type });
  // With type arguments, the report of the outer package would stand for packages that it is not.
  if (definition.state === 'failed' && !type.includes('<')) {
    return (
      <>
        <Failure title={t('type_failed_package')} {...definition} />
        <PackageReport {...target} />
      </>
    );
  }
  const title = typeTitle(type);
  return (
    <>
      <SubjectHeader
        title={title ?? t('type')}
        network={network}
        id={null}
        tags={title && <span class="tag">{t('type_tag')}</span>}
      />
      <LoadedType network={network} definition={definition} />
    </>
  );
}

export function useDefinition({ network, type }: TypeRef): Async<TypeDefinition> {
  return useAsync(
    useCallback(() => askInspect('typeDefinition', { network, type }), [network, type]),
  );
}

export function LoadedType(props: { network: string; definition: Async<TypeDefinition> }): VNode {
  return (
    <Await result={props.definition} loading={t('type_loading')} failure={t('type_failed')}>
      {(definition) => <TypeDetails network={props.network} {...definition} />}
    </Await>
  );
}

function TypeDetails({ network, type: text, declaration }: TypeDefinition & TypeRef): VNode {
  const type = useMemo(() => parseTypeTag(text), [text]);
  if (!type) return <Notice tone="warn">{t('type_too_large')}</Notice>;
  const known = typeof declaration === 'string';
  // Only objects have a Display, and a generic type has one for each choice of its arguments.
  const bare = known && /^\w+ \w+</.test(declaration) && !text.includes('<');
  const isObject = !known || /\bhas [^{]*\bkey\b/.test(declaration);
  const coin = bare ? null : possibleCoin(type);
  const origin = <Origin network={network} type={type} />;
  return (
    <>
      {coin ? (
        <CoinPowers network={network} type={typeText(coin, fullName)} isCoin={coin !== type}>
          {origin}
        </CoinPowers>
      ) : (
        origin
      )}
      <div class="columns inspect">
        <div class="stack">
          {coin && <CoinSection network={network} type={typeText(coin, fullName)} />}
          <ReportSection title={t('definition')}>
            <FullType network={network} type={type} />
            {known ? (
              <LongText code text={onLines(declaration)} />
            ) : (
              <Notice tone="warn">{inertText(declaration.problem)}</Notice>
            )}
          </ReportSection>
        </div>
        {isObject && !bare && <TemplatesSection network={network} type={text} />}
      </div>
    </>
  );
}

/** One field or variant a line. */
function onLines(declaration: string): string {
  let [braces, angles] = [0, 0];
  return declaration.replace(/\{ | \}|, |[<>]/g, (token) => {
    if (token === '<' || token === '>') angles += token === '<' ? 1 : -1;
    if (token === '{ ') return ++braces === 1 ? '{\n  ' : token;
    if (token === ' }') return --braces === 0 ? ',\n}' : token;
    return token === ', ' && braces === 1 && angles === 0 ? ',\n  ' : token;
  });
}

function TemplatesSection({ network, type }: TypeRef): VNode {
  const templates = useAsync(
    useCallback(() => askInspect('templates', { network, type }), [network, type]),
  );
  const gist = gistOf(templates, (found) =>
    found ? t('display_version', { version: found.version }) : t('no_templates_gist'),
  );
  return (
    <ReportSection title={t('templates')} gist={gist} hint={t('templates_hint')}>
      <Await result={templates} loading={t('display_loading')} failure={t('templates_failed')}>
        {(found) =>
          found ? (
            <DisplayKeys rendered={[]} templates={found} />
          ) : (
            <p class="muted">{t('no_templates')}</p>
          )
        }
      </Await>
    </ReportSection>
  );
}
