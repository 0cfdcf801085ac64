import { base64 } from '@scure/base';
import { failureOf } from '../../base/errors';
import { inertText } from '../../base/inert-text';
import type { DiffView } from '../../sui/bytecode/diff-types';
import { moduleViews, type ModuleView } from '../../sui/bytecode/module-views';
import { nameModules } from '../../sui/bytecode/name-modules';
import { shortId } from '../../sui/ids';
import { isName } from '../../sui/transaction/targets';
import type { Argument, Code, Command, WantedCoin } from '../../sui/transaction/transaction';
import {
  angled,
  isIdentifier,
  shortName,
  shortTarget,
  typeText,
  type MoveType,
} from '../../sui/values/move-type';
import { valueText } from '../../sui/values/value-text';
import { typeArgumentView, type DescribedArguments, type Parameter } from './argument-views';
import type { ArgumentView, CommandView } from './views';

/** What the rest of the evidence adds to one command. */
export interface Findings {
  /** The ID behind an MVR name. */
  packageId?: string;
  parameters?: Parameter[];
  diff?: DiffView | null;
  problem?: string | null;
}

/** Longer than an address with a name before it. */
const MAX_ARGUMENT_TEXT = 160;
const FEW_OBJECTS = 3;

export function commandView(
  command: Command,
  findings: Findings,
  describe: (pairs: [Argument, Parameter][]) => DescribedArguments,
): CommandView {
  const { views, problems } = describe(pairArguments(command, findings.parameters ?? []));
  const base = (head: string, problem = findings.problem, extra: string[] = []) => ({
    arguments: views,
    text: `${head}(${[...views.map(argumentText), ...extra].join(', ')})`,
    problem: [problem ?? [], ...problems].flat().join(' ') || null,
  });

  switch (command.kind) {
    case 'MoveCall': {
      const { kind, target } = command;
      const [module, name] = [nameText(command.module), nameText(command.function)];
      const typeArguments = command.typeArguments.map(typeArgumentView);
      const head = `${module}::${name}${angled(typeArguments.map(({ short }) => short))}`;
      const packageId = isName(target) ? (findings.packageId ?? null) : target;
      return { kind, target, packageId, module, function: name, typeArguments, ...base(head) };
    }
    case 'MakeMoveVec': {
      const type = command.type && typeArgumentView(command.type);
      return { kind: command.kind, type, ...base(command.kind + angled(type ? [type.short] : [])) };
    }
    case 'Publish': {
      const { modules, problem } = publishedModules(command);
      const { kind, dependencies } = command;
      return {
        kind,
        modules,
        bytecode: encoded(command),
        dependencies,
        ...base(kind, problem, [moduleCount(command)]),
      };
    }
    case 'Upgrade': {
      const { kind, target, dependencies } = command;
      const extra = [`package: ${shortTarget(target)}`, moduleCount(command)];
      const found = { packageId: findings.packageId ?? target, diff: findings.diff ?? null };
      return {
        kind,
        bytecode: encoded(command),
        dependencies,
        ...found,
        ...base(kind, findings.problem, extra),
      };
    }
    case 'Intent': {
      const { kind, name, json, coin } = command;
      const head = coin ? `${name}<${coinText(coin)}>` : `Intent ${nameText(name)}`;
      const given = coin ? `balance: ${coin.amount}` : cut(inertText(json));
      return { kind, name, json, ...base(head, null, [given]) };
    }
    case 'TransferObjects': {
      if (views.length <= FEW_OBJECTS + 1) return { kind: command.kind, ...base(command.kind) };
      // A long line is cut at its end, which must not be the recipient.
      const parts = [...views.slice(-1), ...views.slice(0, -1)].map(argumentText);
      return {
        kind: command.kind,
        ...base(command.kind),
        text: `${command.kind}(${parts.join(', ')})`,
      };
    }
    case 'Unknown': {
      const problem = 'This command cannot be read. It may call any package.';
      return { ...command, ...base(command.kind, problem, [cut(inertText(command.json))]) };
    }
    default:
      return { kind: command.kind, ...base(command.kind) };
  }
}

function pairArguments(command: Command, parameters: Parameter[]): [Argument, Parameter][] {
  const as = (name: string | null, given: Argument[], type: MoveType | null = null) =>
    given.map((argument): [Argument, Parameter] => [argument, { name, type }]);
  switch (command.kind) {
    case 'MoveCall':
      return command.arguments.map((it, at) => [it, parameters[at] ?? { name: null, type: null }]);
    case 'TransferObjects':
      return [
        ...as('object', command.objects),
        ...as('to', [command.address], { kind: 'address' }),
      ];
    case 'SplitCoins':
      return [...as('coin', [command.coin]), ...as('amount', command.amounts, { kind: 'u64' })];
    case 'MergeCoins':
      return [...as('into', [command.destination]), ...as('coin', command.sources)];
    case 'MakeMoveVec':
      return as(null, command.elements, command.type?.type);
    case 'Upgrade':
      return as('ticket', [command.ticket]);
    case 'Intent':
      return command.inputs.flatMap(([role, argument]) => as(nameText(role), [argument]));
    default:
      return [];
  }
}

function encoded({ modules }: Code): string[] {
  return modules.map((bytes) => base64.encode(bytes));
}

function publishedModules({ modules }: Code): { modules: ModuleView[]; problem: string | null } {
  try {
    return { modules: moduleViews(nameModules(modules)), problem: null };
  } catch (error) {
    return { modules: [], ...failureOf(error) };
  }
}

function coinText({ type }: WantedCoin): string {
  return type === 'gas' ? '0x2::sui::SUI' : typeText(type, shortName);
}

function moduleCount({ modules }: Code): string {
  return `modules: ${modules.length}`;
}

// Only objects are shortened: a look-alike of a shortened recipient is cheap to make.
function argumentText({ name, value, text }: ArgumentView): string {
  const shown = value.kind === 'object' ? shortId(value.objectId) : cut(text);
  return name === null ? shown : `${name}: ${shown}`;
}

/** Quoted unless it is an identifier, so that it cannot pass for a call with arguments. */
function nameText(name: string): string {
  return isIdentifier(name) ? name : cut(valueText({ kind: 'string', value: name }));
}

function cut(text: string): string {
  if (text.length <= MAX_ARGUMENT_TEXT) return text;
  return `${text.slice(0, MAX_ARGUMENT_TEXT).toWellFormed()}…`;
}
