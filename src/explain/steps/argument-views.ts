import { inertText } from '../../base/inert-text';
import { LIMITS } from '../../base/limits';
import type { TypeView } from '../../sui/bytecode/module-views';
import type { Argument, Input, TypeArgument } from '../../sui/transaction/transaction';
import { decodeLiteral } from '../../sui/values/decode-literal';
import { decodePure } from '../../sui/values/decode-pure';
import { fullName, shortName, typeText, type MoveType } from '../../sui/values/move-type';
import { valueText } from '../../sui/values/value-text';
import type { ArgumentValue, ArgumentView } from './views';

/** What one argument of a command stands for. */
export interface Parameter {
  name: string | null;
  type: MoveType | null;
}

export interface DescribedArguments {
  views: ArgumentView[];
  problems: string[];
}

/** Describes the arguments of one transaction's commands, which must come in their order. */
export function argumentDescriber(
  inputs: Input[],
): (pairs: [Argument, Parameter][]) => DescribedArguments {
  const lent = new Set<number>();
  // Thousands of arguments can point at one large input.
  let room: number = LIMITS.joinedBytes;

  return (pairs) => {
    const problems = new Set<string>();
    const views = pairs.map(([argument, parameter]): ArgumentView => {
      if (room <= 0) {
        problems.add('The transaction is too large to show every argument.');
        return viewOf(valueOf(argument, null, null), { ...parameter, type: null });
      }
      const view = viewOf(valueOf(argument, inputs, parameter.type), parameter);
      room -= view.text.length + (view.type?.full.length ?? 0);
      if (argument.kind !== 'input') return view;

      const { value } = view;
      if (!inputs[argument.index]) problems.add(`There is no input ${argument.index}.`);
      if (value.kind === 'pure' && value.value.kind === 'undecoded' && parameter.type) {
        problems.add('An argument is not a value of its type, and is shown as bytes.');
      }
      if (value.kind !== 'pure' && value.kind !== 'unresolved') return view;
      // A plain value that is passed as `&mut` keeps the change for the commands after it.
      if (lent.has(argument.index)) {
        problems.add(`An earlier call can change input ${argument.index} from the value shown.`);
      }
      if (parameter.type?.kind === 'reference' && parameter.type.mutable) lent.add(argument.index);
      return view;
    });
    return { views, problems: [...problems] };
  };
}

export function typeArgumentView({ text, type }: TypeArgument): TypeView {
  if (type) return typeView(type);
  const quoted = valueText({ kind: 'string', value: text });
  return { short: quoted, full: quoted };
}

function typeView(type: MoveType): TypeView {
  return { short: typeText(type, shortName), full: typeText(type, fullName) };
}

function viewOf(value: ArgumentValue, { name, type }: Parameter): ArgumentView {
  return { name, type: type && typeView(type), value, text: textOf(value) };
}

function valueOf(argument: Argument, inputs: Input[] | null, type: MoveType | null): ArgumentValue {
  if (argument.kind === 'unread') return { kind: 'unresolved', json: argument.json };
  if (argument.kind !== 'input') return argument;
  const input = inputs?.[argument.index];
  switch (input?.kind) {
    case undefined:
      return { kind: 'unresolved', json: JSON.stringify({ Input: argument.index }) };
    case 'unread':
      return { kind: 'unresolved', json: input.json };
    case 'pure':
      return { kind: 'pure', value: decodePure(input.bytes, type) };
    case 'literal': {
      const value = type && decodeLiteral(input.value, type);
      return value ? { kind: 'pure', value } : { kind: 'unresolved', json: input.json };
    }
    case 'object':
      return { kind: 'object', objectId: input.objectId };
    case 'withdrawal':
      return {
        kind: 'withdrawal',
        amount: input.amount,
        from: input.from,
        coinType: typeArgumentView(input.coinType),
      };
  }
}

function textOf(value: ArgumentValue): string {
  switch (value.kind) {
    case 'pure':
      return valueText(value.value);
    case 'object':
      return value.objectId;
    case 'gas':
      return 'gas';
    case 'result':
      return `result ${value.command}${value.output === null ? '' : `.${value.output}`}`;
    case 'withdrawal':
      return `withdraw(${value.amount} of ${value.coinType.short} from ${value.from})`;
    case 'unresolved':
      return `unresolved(${inertText(value.json)})`;
  }
}
