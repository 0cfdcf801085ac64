import { fullId } from '../ids';
import { fullName, typeText, type MoveType } from '../values/move-type';
import type { Argument, Command, Input, Transaction, WantedCoin } from './transaction';

const SUI: MoveType = {
  kind: 'datatype',
  package: fullId('2'),
  module: 'sui',
  name: 'SUI',
  typeArguments: [],
};

/** The coin types for which `expandIntents` needs the sender's coins. */
export function wantedCoinTypes({ commands }: Transaction): string[] {
  const coins = commands.flatMap((it) => (it.kind === 'Intent' && it.coin ? [it.coin] : []));
  const types = coins.flatMap(({ type, amount }) =>
    type === 'gas' || amount === '0' ? [] : [typeText(type, fullName)],
  );
  return [...new Set(types)];
}

/** Puts in each `CoinWithBalance`'s place the merge and split that a wallet would. */
export function expandIntents(
  transaction: Transaction,
  coinsOf: (coinType: string) => string[],
): Transaction {
  const inputs = [...transaction.inputs];
  const commands: Command[] = [];
  const places: number[] = [];
  const joined = new Map<string, Argument>();
  const input = (added: Input): Argument => ({ kind: 'input', index: inputs.push(added) - 1 });
  const taken = new Set(inputs.flatMap((it) => (it.kind === 'object' ? it.objectId : [])));

  function source(type: MoveType): Argument {
    const text = typeText(type, fullName);
    const known = joined.get(text);
    if (known) return known;
    const [destination = { kind: 'unread', json: 'null' }, ...sources] = coinsOf(text)
      .filter((objectId) => !taken.has(objectId))
      .map((objectId) =>
        input({ kind: 'object', as: 'unresolved', objectId, version: null, digest: null }),
      );
    if (sources.length > 0) commands.push({ kind: 'MergeCoins', destination, sources });
    joined.set(text, destination);
    return destination;
  }

  function expand({ type, amount, asBalance }: WantedCoin): void {
    const coinType = type === 'gas' ? SUI : type;
    if (amount === '0') commands.push(coinCall('zero', coinType, []));
    else {
      const coin: Argument = type === 'gas' ? { kind: 'gas' } : source(type);
      const bytes = new Uint8Array(BigUint64Array.of(BigInt(amount)).buffer);
      commands.push({ kind: 'SplitCoins', coin, amounts: [input({ kind: 'pure', bytes })] });
    }
    const made: Argument = { kind: 'result', command: commands.length - 1, output: null };
    if (asBalance) commands.push(coinCall('into_balance', coinType, [made]));
  }

  const moved = (it: Argument): Argument =>
    it.kind === 'result' ? { ...it, command: places[it.command] ?? commands.length } : it;
  for (const command of transaction.commands) {
    if (command.kind === 'Intent' && command.coin) expand(command.coin);
    else commands.push(withArguments(command, moved));
    places.push(commands.length - 1);
  }
  return { ...transaction, inputs, commands };
}

function coinCall(name: string, type: MoveType, given: Argument[]): Command {
  const typeArguments = [{ text: typeText(type, fullName), type }];
  const place = { target: fullId('2'), module: 'coin', function: name };
  return { kind: 'MoveCall', ...place, typeArguments, arguments: given };
}

function withArguments(it: Command, map: (argument: Argument) => Argument): Command {
  switch (it.kind) {
    case 'MoveCall':
      return { ...it, arguments: it.arguments.map(map) };
    case 'TransferObjects':
      return { ...it, objects: it.objects.map(map), address: map(it.address) };
    case 'SplitCoins':
      return { ...it, coin: map(it.coin), amounts: it.amounts.map(map) };
    case 'MergeCoins':
      return { ...it, destination: map(it.destination), sources: it.sources.map(map) };
    case 'MakeMoveVec':
      return { ...it, elements: it.elements.map(map) };
    case 'Upgrade':
      return { ...it, ticket: map(it.ticket) };
    default:
      return it;
  }
}
