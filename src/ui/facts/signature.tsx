import type { ComponentChild, VNode } from 'preact';
import { inertText } from '../../base/inert-text';
import type { TypeView } from '../../sui/bytecode/module-views';
import type { SourcedFunction } from '../rebuild/source-names';
import { t } from './text';

const VISIBILITY = { public: 'public ', package: 'public(package) ', private: '' };

/** A function as Move would declare it, with the publisher's unsigned names set apart. */
export function Signature({ of: declared }: { of: SourcedFunction }): VNode {
  const { name, visibility, entry, typeParameters, parameters, returns } = declared;
  const generics = typeParameters.map(({ name, constraints }) =>
    constraints.length > 0 ? `${name}: ${constraints.join(' + ')}` : name,
  );
  const results = withCommas(returns.map((type) => <TypeName type={type} />));
  const close = returns.length > 0 ? '):' : ')';
  return (
    <code class="signature">
      <span class="muted">{`${VISIBILITY[visibility]}${entry ? 'entry ' : ''}fun `}</span>
      <strong>{name}</strong>
      {generics.length > 0 && `<${generics.join(', ')}>`}(<wbr />
      {parameters.map(({ name, type }, index) => [
        index > 0 && ' ',
        <span class="parameter">
          {name !== null && [declared.source ? inertText(name) : <ClaimedName name={name} />, ': ']}
          <TypeName type={type} />
          {index < parameters.length - 1 ? ',' : close}
        </span>,
      ])}
      {parameters.length === 0 && close}
      {returns.length > 0 && ' '}
      {returns.length > 1 ? ['(', results, ')'] : results}
    </code>
  );
}

export function ClaimedName({ name }: { name: string }): VNode {
  return (
    <i class="claimed" title={t('claimed_name')}>
      {inertText(name)}
    </i>
  );
}

export function TypeName({ type }: { type: TypeView }): VNode {
  return (
    <span class="type" title={type.full}>
      {type.short}
    </span>
  );
}

function withCommas(parts: ComponentChild[]): ComponentChild[] {
  return parts.flatMap((part, index) => (index === 0 ? [part] : [', ', part]));
}
