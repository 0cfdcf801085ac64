import { fullId } from '../ids';
import { datatypesIn } from '../values/move-type';
import type { Command, Transaction, TypeArgument } from './transaction';

export interface Target {
  /** A full ID or an MVR name. */
  target: string;
  role: 'called' | 'upgraded' | 'type';
}

/** Every package that a transaction calls, upgrades or names in a type, once for each role. */
export function listTargets({ inputs, commands }: Transaction): Target[] {
  const types = [
    ...commands.flatMap(typesOf),
    ...inputs.flatMap((input) => (input.kind === 'withdrawal' ? [input.coinType] : [])),
  ];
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

/** Whether a command could call a package that it does not name. */
export function isOpaque(command: Command): boolean {
  return command.kind === 'Unknown' || (command.kind === 'Intent' && !isCoinIntent(command));
}

// The SDK expands this one into coin commands and calls to the Sui framework alone.
function isCoinIntent(command: Command): boolean {
  return command.kind === 'Intent' && command.name === 'CoinWithBalance';
}

function calledBy(command: Command): string[] {
  if (command.kind === 'MoveCall') return [command.target];
  return isCoinIntent(command) ? [fullId('2')] : [];
}

function typesOf(command: Command): TypeArgument[] {
  if (command.kind === 'MoveCall') return command.typeArguments;
  if (command.kind === 'Intent') return command.types;
  return command.kind === 'MakeMoveVec' && command.type ? [command.type] : [];
}
