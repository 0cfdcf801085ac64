import type { MoveCall } from '../sui/transaction/transaction';
import { assetOf, holding, type Holding } from './holding';
import type { Access, Reach, Send } from './movements';
import { readSlot, type Slot } from './slots';

/** One vector can be passed thousands of times. Far more items than any real transaction handles. */
const MAX_ITEMS = 100_000;

/** What has left so far, and the things that a command can do to a holding. */
export class Ledger {
  readonly sends: Send[] = [];
  readonly reach: Reach[] = [];
  /** The command that is running. */
  command = 0;
  followed = true;
  #items = 0;
  readonly sender: string | null;

  constructor(sender: string | null) {
    this.sender = sender;
  }

  /** Past the limit only vectors go unfollowed, so that padding cannot hide a later transfer. */
  hasRoomFor(items: number): boolean {
    const fits = (this.#items += items) <= MAX_ITEMS;
    this.followed &&= fits;
    return fits;
  }

  send(held: Holding, to: string | null): void {
    if (held.isGone) return;
    held.isGone = true;
    this.sends.push({ command: this.command, to, ...assetOf(held) });
  }

  /** Where the sender is not named, what goes back to the sender has not moved. */
  keep(held: Holding): void {
    if (this.sender !== null || held.from !== null) this.send(held, this.sender);
  }

  split(coin: Holding, size: Slot | undefined): Holding {
    const value = readSlot(size, { kind: 'u64' });
    const amount = value?.kind === 'integer' ? BigInt(value.value) : null;
    const dependsOn = size && size.kind !== 'vector' ? size.dependsOn : null;
    const gasCoin = coin.gasCoin && size?.kind === 'plain' && size.isAllGas === true;
    const { from, coinType, isOwned } = coin;
    const part = holding({ from, isCoin: true, coinType, amount, gasCoin, dependsOn, isOwned });
    const isKnown = coin.amount !== null && amount !== null && amount <= coin.amount;
    coin.amount = isKnown ? (coin.amount ?? 0n) - amount : null;
    coin.isCoin = true;
    coin.dependsOn ??= dependsOn;
    return part;
  }

  merge(into: Holding, coin: Holding): void {
    if (coin.isGone || coin === into) return;
    into.isCoin = coin.isCoin = true;
    into.coinType = coin.coinType ??= into.coinType;
    // A sponsor's gas coin goes back to the sponsor, with all that was merged into it.
    if (into.isOwned && into.from !== coin.from) this.send(coin, into.from);
    else if (!into.isOwned) into.from = coin.from;
    coin.isGone = true;
    into.amount = into.amount === null || coin.amount === null ? null : into.amount + coin.amount;
    into.gasCoin ||= coin.gasCoin;
    into.isOwned ||= coin.isOwned;
    into.dependsOn ??= coin.dependsOn;
  }

  give(held: Holding, call: MoveCall, access: Access, validator: string | null = null): void {
    if (held.isGone) return;
    if (held.isOwned) {
      const place = { package: call.target, function: `${call.module}::${call.function}` };
      this.reach.push({ command: this.command, ...place, access, validator, ...assetOf(held) });
    }
    held.isGone = access === 'take';
    if (access === 'read') return;
    held.amount = null;
    if (held.isCoin || held.type === null) held.dependsOn = this.command;
  }
}
