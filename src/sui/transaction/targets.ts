import * as v from 'valibot';
import { FRAMEWORK } from '../ids';
import { datatypesIn } from '../values/move-type';
import { parseTypeTag } from '../values/type-syntax';
import type { Command, Transaction, TypeArgument } from './transaction';

export interface Target {
  /** A full ID or an MVR name. */
  target: string;
  role: 'called' | 'upgraded' | 'type';
}

/** An intent's `types` hold only those that could be read, so its coin is looked at again. */
const CoinIntentData = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({ type: v.string() }),
  v.check(({ type }) => type === 'gas' || parseTypeTag(type) !== null),
);

/** Every package that a transaction calls, upgrades or names in a type, once for each role. */
export function listTargets(transaction: Transaction): Target[] {
  const { commands } = transaction;
  const types = allTypes(transaction);
  const as = (role: Target['role'], targets: string[]): Target[] =>
    [...new Set(targets)].map((target) => ({ target, role }));
  return [
    ...as('called', commands.flatMap(calledBy)),
    ...as(
      'upgraded',
      commands.flatMap((it) => (it.kind === 'Upgrade' ? [it.target] : [])),
    ),
    ...as(
      'type',
      types.flatMap(({ type }) => (type ? datatypesIn(type) : [])).map((it) => it.package),
    ),
  ];
}

/** False where a command or a type cannot be read, so that `listTargets` may miss a package. */
export function isComplete(transaction: Transaction): boolean {
  return !transaction.commands.some(isOpaque) && allTypes(transaction).every(({ type }) => type);
}

function allTypes({ inputs, commands }: Transaction): TypeArgument[] {
  return [
    ...commands.flatMap(typesOf),
    ...inputs.flatMap((input) => (input.kind === 'withdrawal' ? [input.coinType] : [])),
  ];
}

function isOpaque(command: Command): boolean {
  if (command.kind !== 'Intent') return command.kind === 'Unknown';
  return !isCoinIntent(command) || !v.safeParse(CoinIntentData, command.json).success;
}

// The SDK expands this one into coin commands and calls to the Sui framework alone.
function isCoinIntent(command: Command): boolean {
  return command.kind === 'Intent' && command.name === 'CoinWithBalance';
}

function calledBy(command: Command): string[] {
  if (command.kind === 'MoveCall') return [command.target];
  return isCoinIntent(command) ? [FRAMEWORK] : [];
}

function typesOf(command: Command): TypeArgument[] {
  if (command.kind === 'MoveCall') return command.typeArguments;
  if (command.kind === 'Intent') return command.types;
  return command.kind === 'MakeMoveVec' && command.type ? [command.type] : [];
}

/** Whether a package, or a type's package, is written as an MVR name and not as an ID. */
export function isName(target: string): boolean {
  return !target.startsWith('0x');
}
