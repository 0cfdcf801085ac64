import type { Argument, Command } from '../../sui/transaction/transaction';
import { UPGRADE_CAP_TYPE } from '../../sui/upgrade-cap';
import type { Chain } from '../chain/chain';
import { callRunner, type Results } from './calls';
import { learnCoin, learnType, type Holding } from './holding';
import { drawn, gasHolding, inputSlot } from './inputs';
import { Ledger } from './ledger';
import { partiesOf } from './parties';
import { addressIn, holdingsIn, plain, readSlot, type Plain, type Slot } from './slots';

export interface Followed {
  ledger: Ledger;
  /** The gas coin and every other asset that comes in, as they were before the first command. */
  brought: Holding[];
}

/** Walks the commands in order, as Sui would, with what a package's code decides left unknown. */
export function follow(chain: Chain): Followed {
  const { transaction, signatures, idOf } = chain;
  const ledger = new Ledger(partiesOf(transaction, chain.evidence.account ?? null));
  ledger.gasBudget = BigInt(transaction.gas.budget ?? 0);
  const gas = gasHolding(ledger, chain);
  const inputs = transaction.inputs.map((input) => inputSlot(input, ledger, chain));
  const brought = ledger.holdings.map((held) => ({ ...held }));
  const runCall = callRunner(ledger);
  const results: Results[] = [];

  function slotOf(argument: Argument): Slot {
    const slot = find(argument);
    return slot.kind !== 'vector' || ledger.hasRoomFor(slot.items.length) ? slot : plain(null);
  }

  function find(argument: Argument): Slot {
    if (argument.kind === 'gas') return gas;
    const given = argument.kind === 'result' ? results[argument.command] : undefined;
    if (argument.kind === 'result' && given) {
      const { slots, contents } = given;
      return (slots[argument.output ?? 0] ??= ledger.returned({ contents }, argument.command));
    }
    const input = argument.kind === 'input' ? inputs[argument.index] : null;
    if (!input) ledger.followed = false;
    return input ?? plain(null);
  }

  const held = (given: Argument[]) => [...new Set(given.map(slotOf))].flatMap(holdingsIn);

  function run(command: Exclude<Command, { kind: 'MoveCall' }>): Slot[] {
    switch (command.kind) {
      case 'TransferObjects': {
        const to = addressIn(slotOf(command.address));
        for (const each of held(command.objects)) ledger.send(each, to);
        return [];
      }
      case 'SplitCoins': {
        const [coin] = held([command.coin]);
        return coin ? command.amounts.map((size) => ledger.split(coin, slotOf(size))) : [];
      }
      case 'MergeCoins': {
        const [into] = held([command.destination]);
        if (into) for (const coin of held(command.sources)) ledger.merge(into, coin);
        return [];
      }
      case 'MakeMoveVec': {
        const items = [...new Set(held(command.elements))];
        for (const item of items) learnType(item, command.type?.type);
        const isPlain = items.length === 0 && command.elements.length > 0;
        return [isPlain ? plainVector(command.elements.map(slotOf)) : { kind: 'vector', items }];
      }
      case 'Publish':
        ledger.acts.push({ command: ledger.command, kind: 'new-code', replaces: null });
        return [ledger.add({ type: UPGRADE_CAP_TYPE, dependsOn: ledger.command })];
      case 'Upgrade': {
        const replaces = idOf(command.target);
        ledger.acts.push({ command: ledger.command, kind: 'new-code', replaces });
        return [plain(null)];
      }
      case 'Intent':
      case 'Unknown': {
        const wanted = command.kind === 'Intent' ? command.coin : null;
        if (!wanted) ledger.followed = false;
        if (!wanted) return [];
        // SUI comes from the sender's balance or from the gas coin, so the signer's is assumed.
        const from = wanted.type === 'gas' && ledger.isOwn(gas) ? gas.from : ledger.parties.sender;
        const coin = drawn(ledger, BigInt(wanted.amount), from);
        if (wanted.type === 'gas') coin.coinType = gas.coinType;
        else learnCoin(coin, wanted.type);
        brought.push({ ...coin });
        return [Object.assign(coin, { isInput: false })];
      }
    }
  }

  for (const command of transaction.commands) {
    const signature = signatures[ledger.command];
    const known = signature && 'parameters' in signature ? signature : null;
    ledger.call = command.kind === 'MoveCall' ? { ...command, target: idOf(command.target) } : null;
    if (ledger.call) results.push(runCall(ledger.call, ledger.call.arguments.map(slotOf), known));
    else if (command.kind !== 'MoveCall') results.push({ slots: run(command), contents: [] });
    ledger.command++;
  }
  ledger.close();
  return { ledger, brought };
}

/** The elements are copied as they are now: a later call can change one, but not its copy. */
function plainVector(slots: Slot[]): Plain {
  const copies = slots.map((slot) => ({ ...slot }));
  return {
    kind: 'plain',
    dependsOn: null,
    read(type) {
      if (type.kind !== 'vector') return null;
      const items = copies.map((slot) => readSlot(slot, type.element));
      return items.every((item) => item !== null) ? { kind: 'vector', items } : null;
    },
  };
}
