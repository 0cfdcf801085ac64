import type { ComponentChild, VNode } from 'preact';
import { inertText } from '../../../base/inert-text';
import { plural } from '../../../base/translator';
import type { FieldValue } from '../../../sui/layouts/field-value';
import { childrenOf } from '../../../sui/layouts/fields';
import { bareName, shortName, typeText } from '../../../sui/values/move-type';
import { CappedList } from '../../kit/capped-list';
import { Fold } from '../../kit/fold';
import { BytesFold } from '../../values/bytes-fold';
import { oneLine } from '../../values/one-line';
import { t } from '../../values/text';
import { Leaf } from './leaf';

interface Props {
  network: string;
  value: FieldValue;
  depth: number;
}

/** What a struct, list, set or map holds, a row each. */
export function FieldList({ network, value, depth }: Props): VNode {
  const typed = value.kind === 'struct';
  return (
    <CappedList class="field-tree" items={rowsOf(value)} limit={50}>
      {({ label, value: child }, index) => (
        <li key={index}>
          <Row network={network} label={label} typed={typed} depth={depth} value={child} />
        </li>
      )}
    </CappedList>
  );
}

function rowsOf(value: FieldValue): { label: string | null; value: FieldValue }[] {
  if (value.kind !== 'map') {
    const named = value.kind !== 'set';
    return childrenOf(value).map(({ name, value }) => ({ label: named ? name : null, value }));
  }
  return value.entries.map(([key, item], index) => {
    if ('text' in key && key.text.length <= 100) {
      return { label: key.kind === 'string' ? JSON.stringify(key.text) : key.text, value: item };
    }
    const fields = [
      { name: t('map_key'), value: key },
      { name: t('map_value'), value: item },
    ];
    return {
      label: String(index),
      value: { kind: 'struct', variant: null, fields, type: value.type },
    };
  });
}

function Row(props: Props & { label: string | null; typed: boolean }): VNode {
  const { network, label, typed, depth } = props;
  const { type } = props.value;
  const value = unwrapped(props.value);
  const head = (
    <span class="field-head">
      {label !== null && <code class="key">{oneLine(label)}</code>}
      {typed && type && (
        <code class="field-type" title={typeText(type, shortName)}>
          {typeText(type, bareName)}
        </code>
      )}
    </span>
  );
  if (value.kind === 'bytes' && value.bytes.length > 0) {
    return <BytesFold head={head} bytes={value.bytes} />;
  }
  const children = childrenOf(value);
  const line = oneLineOf(value);
  const gist = line === null ? gistOf(value, children.length) : <bdi>{line}</bdi>;
  if (children.length === 0 || line !== null) {
    return (
      <div class="field-leaf">
        {head}
        {'text' in value ? <Leaf network={network} value={value} /> : gist}
      </div>
    );
  }
  const summary = (
    <span class="field-leaf">
      {head}
      {gist}
    </span>
  );
  return (
    <Fold summary={summary} startOpen={depth === 0 && children.length <= 8}>
      <FieldList network={network} value={value} depth={depth + 1} />
    </Fold>
  );
}

/** A short list or set of strings or numbers needs no rows. */
function oneLineOf(value: FieldValue): string | null {
  if (value.kind !== 'list' && value.kind !== 'set') return null;
  if (value.items.length === 0 || value.items.length > 8) return null;
  const parts = value.items.map((item) => {
    if (item.kind === 'string') return JSON.stringify(item.text);
    return item.kind === 'integer' || item.kind === 'bool' ? item.text : null;
  });
  const line = parts.join(', ');
  if (parts.includes(null) || line.length > 60) return null;
  return inertText(value.kind === 'set' ? `{${line}}` : `[${line}]`);
}

/** `some(x)` is shown as `x`, beside a type that says `Option`. */
function unwrapped(value: FieldValue): FieldValue {
  return value.kind === 'option' && value.value ? unwrapped(value.value) : value;
}

function gistOf(value: FieldValue, count: number): ComponentChild {
  const muted = (text: string): VNode => <span class="muted">{text}</span>;
  switch (value.kind) {
    case 'option':
      return muted(t('none'));
    case 'struct':
      if (value.variant !== null) return <code>{oneLine(value.variant)}</code>;
      return muted(t(`fields_${plural(count)}`, { count }));
    case 'list':
    case 'set':
    case 'map':
      return muted(count === 0 ? t('empty') : t(`${value.kind}_${plural(count)}`, { count }));
    default:
      return muted(t('empty'));
  }
}
