import { FRAMEWORK } from '../ids';
import { fullName, typeText, type MoveType } from '../values/move-type';
import type { Argument, Command, Input, Transaction, WantedCoin } from './transaction';

const SUI: MoveType = {
  kind: 'datatype',
  package: FRAMEWORK,
  module: 'sui',
  name: 'SUI',
  typeArguments: [],
};

/** What a sender has of one coin type. */
export interface Funds {
  addressBalance: bigint;
  coinIds: string[];
}

const typeOf = ({ type }: WantedCoin): string => typeText(type === 'gas' ? SUI : type, fullName);

/** How much of each coin type the intents ask the wallet for. */
export function wantedAmounts({ commands }: Transaction): Map<string, bigint> {
  const totals = new Map<string, bigint>();
  for (const command of commands) {
    if (command.kind !== 'Intent' || !command.coin || command.coin.amount === '0') continue;
    const type = typeOf(command.coin);
    totals.set(type, (totals.get(type) ?? 0n) + BigInt(command.coin.amount));
  }
  return totals;
}

/**
 * Puts in each `CoinWithBalance`'s place the commands that a wallet would. As in the SDK, the
 * address balance pays if it covers them all. Otherwise coins do, and it makes up what they lack.
 */
export function expandIntents(
  transaction: Transaction,
  fundsOf: (coinType: string) => Funds,
): Transaction {
  const inputs = [...transaction.inputs];
  const commands: Command[] = [];
  const places: number[] = [];
  const totals = wantedAmounts(transaction);
  const joined = new Map<string, Argument>();
  const input = (added: Input): Argument => ({ kind: 'input', index: inputs.push(added) - 1 });
  const result = (added: Command): Argument => {
    return { kind: 'result', command: commands.push(added) - 1, output: null };
  };
  const taken = new Set(inputs.flatMap((it) => (it.kind === 'object' ? it.objectId : [])));

  function withdraw(type: MoveType, amount: string): Argument {
    const coinType = { text: typeText(type, fullName), type };
    const funds = input({ kind: 'withdrawal', amount, coinType, from: 'sender' });
    return result(coinCall('redeem_funds', type, [funds]));
  }

  function joinedCoins(type: MoveType): Argument {
    const text = typeText(type, fullName);
    const known = joined.get(text);
    if (known) return known;
    const { coinIds, addressBalance } = fundsOf(text);
    const [destination = { kind: 'unread', json: 'null' }, ...sources] = coinIds
      .filter((objectId) => !taken.has(objectId))
      .map((objectId) =>
        input({ kind: 'object', as: 'unresolved', objectId, version: null, digest: null }),
      );
    if (addressBalance > 0n) sources.push(withdraw(type, String(addressBalance)));
    if (sources.length > 0) commands.push({ kind: 'MergeCoins', destination, sources });
    joined.set(text, destination);
    return destination;
  }

  function coinFor(wanted: WantedCoin): Argument {
    const { type, amount } = wanted;
    const coinType = type === 'gas' ? SUI : type;
    if (amount === '0') return result(coinCall('zero', coinType, []));
    if (fundsOf(typeOf(wanted)).addressBalance >= (totals.get(typeOf(wanted)) ?? 0n))
      return withdraw(coinType, amount);
    const coin: Argument = type === 'gas' ? { kind: 'gas' } : joinedCoins(type);
    const bytes = new Uint8Array(BigUint64Array.of(BigInt(amount)).buffer);
    return result({ kind: 'SplitCoins', coin, amounts: [input({ kind: 'pure', bytes })] });
  }

  function expand(wanted: WantedCoin): void {
    const coin = coinFor(wanted);
    const coinType = wanted.type === 'gas' ? SUI : wanted.type;
    if (wanted.asBalance) commands.push(coinCall('into_balance', coinType, [coin]));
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
  const place = { target: FRAMEWORK, module: 'coin', function: name };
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
