import type { VNode } from 'preact';
import { inertText } from '../../base/inert-text';
import type { ArgumentView, CommandView, ValueView } from '../../explain/steps/views';
import { ClaimedName, TypeName } from '../facts/signature';
import { lazy } from '../kit/lazy';
import { t } from './text';
import '../facts/facts.css';

const ArgumentBytes = lazy(async () => (await import('../values/argument-bytes')).ArgumentBytes);

/** What the one-line form of a command shortens: every ID, type and value in full. */
export function Arguments({ command }: { command: CommandView }): VNode {
  const call = command.kind === 'MoveCall' ? command : null;
  const whole = (label: string, text: string): VNode => (
    <div>
      <dt>{label}</dt>
      <Value text={text} />
    </div>
  );
  return (
    <dl class="arguments">
      {call && whole(t('function'), inertText(`${call.target}::${call.module}::${call.function}`))}
      {call?.typeArguments.map(({ full }, index) => whole(t('type_argument', { index }), full))}
      {command.arguments.map((argument, index) => (
        <Argument key={index} argument={argument} index={index} claimed={call !== null} />
      ))}
      {'dependencies' in command && whole(t('links'), command.dependencies.join('\n'))}
      {'json' in command && whole(t('as_given'), inertText(command.json))}
    </dl>
  );
}

function Argument(props: { argument: ArgumentView; index: number; claimed: boolean }): VNode {
  const { name, type, text, value } = props.argument;
  const undecoded = value.kind === 'pure' && value.value.kind === 'undecoded';
  const vectors = value.kind === 'pure' ? byteVectorsIn(value.value) : [];
  return (
    <div>
      <dt>
        {name === null && t('argument', { index: props.index })}
        {name !== null && (props.claimed ? <ClaimedName name={name} /> : name)}{' '}
        {type && (
          <code>
            <TypeName type={type} />
          </code>
        )}{' '}
        {undecoded && <span class="tag warn">{t('undecoded')}</span>}
      </dt>
      <Value text={text} />
      {vectors.length > 0 && (
        <dd>
          <ArgumentBytes vectors={vectors} />
        </dd>
      )}
    </div>
  );
}

/** The hex of each `vector<u8>` in a value that has anything in it. */
function byteVectorsIn(value: ValueView | null): string[] {
  if (value?.kind === 'vector') return value.items.flatMap(byteVectorsIn);
  if (value?.kind === 'option') return byteVectorsIn(value.value);
  return value?.kind === 'byte-vector' && value.hex !== '' ? [value.hex] : [];
}

function Value({ text }: { text: string }): VNode {
  // What may scroll must be in reach of the keyboard.
  return (
    <dd class="quoted" tabIndex={text.length > 200 ? 0 : undefined}>
      <code>{text}</code>
    </dd>
  );
}
