import type { Argument, Command, MoveCall, Transaction } from '../sui/transaction/transaction';
import type { MoveType } from '../sui/values/move-type';
import { FRAMEWORK, SUI, type Facts, type Signature } from './facts';
import { runFrameworkCall } from './framework-calls';
import { holding, learnCoin, learnType } from './holding';
import { Ledger } from './ledger';
import type { Access } from './movements';
import { addressIn, gasSlot, holdingsIn, inputSlot, plain, type Parties, type Slot } from './slots';

export interface Run {
  ledger: Ledger;
  /** For each call, the address that each of its arguments held when it ran, if it was one. */
  addresses: Map<number, (string | null)[]>;
}

/** Walks the commands in order, as Sui would, with what a package's code returns left unknown. */
export function runCommands(transaction: Transaction, parties: Parties, facts: Facts): Run {
  const { objects = {}, signatures = [] } = facts;
  const ledger = new Ledger(parties.sender);
  const gas = gasSlot(transaction.gas, parties.gasOwner, objects);
  const inputs = transaction.inputs.map((input) => inputSlot(input, parties, objects));
  const results: Slot[][] = [];
  const addresses: Run['addresses'] = new Map();

  function slotOf(argument: Argument): Slot {
    const slot = find(argument);
    return slot.kind !== 'vector' || ledger.hasRoomFor(slot.items.length) ? slot : plain(null);
  }

  function find(argument: Argument): Slot {
    if (argument.kind === 'gas') return gas;
    if (argument.kind === 'result') {
      const [outputs, at] = [results[argument.command], argument.output ?? 0];
      if (outputs) return (outputs[at] ??= returned(ledger, argument.command));
    }
    const input = argument.kind === 'input' ? inputs[argument.index] : null;
    if (!input) ledger.followed = false;
    return input ?? plain(null);
  }
  const held = (given: Argument[]) => [...new Set(given.map(slotOf))].flatMap(holdingsIn);

  function run(command: Command): Slot[] {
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
        return [{ kind: 'vector', items }];
      }
      case 'Publish':
        return [{ ...returned(ledger, ledger.command), type: UPGRADE_CAP, isOwned: true }];
      case 'Upgrade':
        return [];
      case 'MoveCall': {
        const slots = command.arguments.map(slotOf);
        if (command.target === FRAMEWORK) addresses.set(ledger.command, slots.map(addressIn));
        const signature = signatures[ledger.command] ?? null;
        return (
          runFrameworkCall(ledger, command, slots) ?? runCall(ledger, command, slots, signature)
        );
      }
      case 'Intent':
      case 'Unknown': {
        const wanted = command.kind === 'Intent' ? command.coin : null;
        if (!wanted) ledger.followed = false;
        if (!wanted) return [];
        const size = plain({ kind: 'integer', value: wanted.amount });
        if (wanted.type === 'gas') return [{ ...ledger.split(gas, size), coinType: SUI }];
        const coin = holding({ from: ledger.sender, amount: BigInt(wanted.amount), isOwned: true });
        learnCoin(coin, wanted.type);
        return [coin];
      }
    }
  }

  for (const command of transaction.commands) {
    results.push(run(command));
    ledger.command++;
  }
  return { ledger, addresses };
}

const UPGRADE_CAP = `${FRAMEWORK}::package::UpgradeCap`;

function returned({ sender }: Ledger, command: number) {
  return holding({ from: sender, dependsOn: command });
}

function runCall(ledger: Ledger, call: MoveCall, slots: Slot[], known: Signature | null): Slot[] {
  slots.forEach((slot, at) => {
    const type = known?.parameters[at] ?? null;
    const access = accessOf(type);
    // A plain value that is passed as `&mut` keeps the change for the commands after it.
    if (slot.kind === 'plain' && (access === 'change' || access === 'unknown'))
      slot.dependsOn = ledger.command;
    for (const held of holdingsIn(slot)) {
      learnType(held, type);
      ledger.give(held, call, access);
    }
    // The call may have put anything into a vector that it could change.
    if (slot.kind === 'vector' && access !== 'read' && access !== 'take')
      slot.items.push(returned(ledger, ledger.command));
  });
  return (known?.returns ?? []).map((type) => {
    const result = returned(ledger, ledger.command);
    learnType(result, type);
    return result;
  });
}

function accessOf(type: MoveType | null): Access {
  if (type === null) return 'unknown';
  if (type.kind !== 'reference') return 'take';
  return type.mutable ? 'change' : 'read';
}
