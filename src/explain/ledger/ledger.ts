import type { MoveCall } from '../../sui/transaction/transaction';
import type { Access, Act, Entry, Fate } from './entries';
import { holding, isEmpty, type Asset, type Holding } from './holding';
import { isSigners, type Parties } from './parties';
import { integerIn, type Slot } from './slots';

/** One vector can be passed thousands of times. Far more items than any real transaction handles. */
const MAX_ITEMS = 100_000;

/** What one call gave back, and the coins from earlier calls that it was given. */
interface CallRecord {
  call: MoveCall;
  isPaid: boolean;
  /** It could take from a shared object, or had a capability to act with. */
  canWithdraw: boolean;
  outputs: Holding[];
}

/** Where everything in a transaction has gone so far, and the things that a command can do to it. */
export class Ledger {
  readonly parties: Parties;
  readonly entries: Entry[] = [];
  readonly acts: Act[] = [];
  /** Every asset that came in or was made. */
  readonly holdings: Holding[] = [];
  readonly calls = new Map<number, CallRecord>();
  /** Coins from which more is split than they hold. */
  readonly shortfalls: { command: number; coinType: string | null; has: bigint; needs: bigint }[] =
    [];
  /** The command that is running. */
  command = 0;
  call: MoveCall | null = null;
  /** False where a command or an argument cannot be read, and could move more. */
  followed = true;
  /** Something of the signer's was merged into an input that may turn out to be shared. */
  hasUnreadTarget = false;
  /** Set aside from the gas coin before the first command. */
  gasBudget = 0n;
  readonly #ends = new Map<Holding, Entry>();
  /** What calls gave that was merged with the signer's own coins, and is a gain if those stay. */
  readonly #mixed: Entry[] = [];
  #items = 0;

  constructor(parties: Parties) {
    this.parties = parties;
  }

  add(known: Partial<Holding>): Holding {
    const held = holding({ from: this.parties.sender, ...known });
    this.holdings.push(held);
    return held;
  }

  /** What a call gives back. */
  returned(known: Partial<Holding> = {}, command = this.command): Holding {
    const record = this.calls.get(command);
    const isPaidFor = record?.isPaid ?? false;
    const held = this.add({ dependsOn: command, returnedBy: command, isPaidFor, ...known });
    record?.outputs.push(held);
    return held;
  }

  /** Whether it is the signer's from before the transaction, in whole or in part. */
  isOwn(asset: Asset): boolean {
    const isOld = asset.source === 'wallet' || asset.source === 'held';
    return isOld && isSigners(this.parties, asset.from);
  }

  /** Past the limit only vectors go unfollowed, so that padding cannot hide a later transfer. */
  hasRoomFor(items: number): boolean {
    const fits = (this.#items += items) <= MAX_ITEMS;
    this.followed &&= fits;
    return fits;
  }

  #entry(held: Holding, fate: Fate): Entry {
    return { command: this.command, call: this.call, asset: { ...held }, held, fate };
  }

  /** Records a command that takes an asset by value. */
  consume(held: Holding, fate: Fate): void {
    if (held.isGone) return;
    const entry = this.#entry(held, fate);
    this.entries.push(entry);
    this.#ends.set(held, entry);
    held.isGone = true;
  }

  send(held: Holding, to: string | null): void {
    // Only one that a single address owns can be passed as a shared object and then sent.
    if (held.source === 'shared' && held.isInput && held.isUnread) held.source = 'wallet';
    this.consume(held, { kind: 'sent', to });
  }

  /** Gives it to the sender, who may not be named. */
  keep(held: Holding): void {
    if (this.parties.sender !== null || held.from !== null) this.send(held, this.parties.sender);
    else held.isInput = true;
  }

  use(held: Holding, access: Access): void {
    if (!held.isGone) this.entries.push(this.#entry(held, { kind: 'used', access }));
  }

  hand(held: Holding, access: Access): void {
    if (access === 'take') return this.consume(held, { kind: 'handed', access });
    if (held.isGone) return;
    this.entries.push(this.#entry(held, { kind: 'handed', access }));
    if (access === 'read') return;
    held.amount = null;
    if (held.isCoin || held.type === null) held.dependsOn = this.command;
  }

  split(coin: Holding, size: Slot | undefined): Holding {
    const amount = integerIn(size);
    const dependsOn = size && size.kind !== 'vector' ? size.dependsOn : null;
    if (coin.type === null) coin.isCoin = true;
    if (size?.kind === 'plain' && size.allOf === coin && amount === null) return this.drain(coin);
    const { from, isCoin, coinType, type, source, isUnread, isPaidFor, contents } = coin;
    const ownFunds = amount === null ? coin.ownFunds : least(amount, coin.ownFunds);
    const alike = { from, isCoin, coinType, type, source, isUnread, isPaidFor, contents };
    const part = this.add({ ...alike, amount, dependsOn, ownFunds });

    if (coin.amount === null || amount === null) coin.amount = null;
    else this.#debit(coin, amount);
    coin.dependsOn ??= dependsOn;
    return part;
  }

  #debit(coin: Holding, amount: bigint): void {
    const whole = coin.amount ?? 0n;
    const has = coin.gasCoin ? whole - this.gasBudget : whole;
    if (amount > has) {
      this.shortfalls.push({ command: this.command, coinType: coin.coinType, has, needs: amount });
    }
    coin.amount = amount > whole ? null : whole - amount;
    if (coin.amount !== null) coin.ownFunds = least(coin.amount, coin.ownFunds);
  }

  /** Moves all that a coin holds into a new one. */
  drain(coin: Holding): Holding {
    const all = this.add({ ...coin, objectId: null, isInput: false, mergedInto: null });
    const outputs = this.calls.get(coin.returnedBy ?? -1)?.outputs;
    outputs?.push(all);
    Object.assign(coin, { amount: 0n, ownFunds: 0n, gasCoin: false, dependsOn: null });
    Object.assign(coin, { contents: [], returnedBy: null });
    return all;
  }

  merge(into: Holding, coin: Holding): void {
    if (coin.isGone || coin === into) return;
    if (into.type === null && coin.type === null) into.isCoin = coin.isCoin = true;
    into.coinType = coin.coinType ??= into.coinType;
    if (into.isInput && into.source === 'shared') {
      this.consume(coin, { kind: 'opened', objectId: into.objectId });
    } else if (into.isInput && into.from !== coin.from) {
      // A sponsor's gas coin goes back to the sponsor, with all that was merged into it.
      this.send(coin, into.from);
    } else this.#join(into, coin);
    into.amount = into.amount === null || coin.amount === null ? null : into.amount + coin.amount;
    into.dependsOn ??= coin.dependsOn;
  }

  #join(into: Holding, coin: Holding): void {
    const [isIntoOwn, isCoinOwn] = [this.isOwn(into), this.isOwn(coin)];
    if (isIntoOwn !== isCoinOwn) {
      const [own, other] = isIntoOwn ? [into, coin] : [coin, into];
      if (!isEmpty(other)) this.#mixed.push(this.#entry(other, { kind: 'sent', to: own.from }));
      Object.assign(into, { from: own.from, source: own.source });
    }
    this.hasUnreadTarget ||= into.isInput && into.isUnread;
    into.ownFunds =
      into.ownFunds === null || coin.ownFunds === null ? null : into.ownFunds + coin.ownFunds;
    into.gasCoin ||= coin.gasCoin;
    into.isUnread ||= coin.isUnread;
    into.isPaidFor ||= coin.isPaidFor;
    this.enclose(into, coin.contents);
    coin.isGone = true;
    coin.mergedInto = into;
  }

  enclose(held: Holding, assets: readonly Asset[]): void {
    if (assets.length > 0 && this.hasRoomFor(held.contents.length + assets.length))
      held.contents = [...new Set([...held.contents, ...assets])];
  }

  /** The entry that took an asset, or the coin that it was merged into. Null where it stays. */
  endOf(held: Holding): Entry | null {
    let last = held;
    while (last.mergedInto) last = last.mergedInto;
    // Later questions about a long chain of merges go straight to its end.
    for (let it = held, next = it.mergedInto; next; it = next, next = it.mergedInto)
      it.mergedInto = last;
    return this.#ends.get(last) ?? null;
  }

  /** Accounts for what no command took. */
  close(): void {
    for (const held of this.holdings) {
      const origin = this.calls.get(held.returnedBy ?? -1);
      if (held.isGone || held.isInput || !origin || held.ownFunds === 0n) continue;
      // Sui lets only a reference be left over, so the funds are now wherever that call pointed.
      [this.command, this.call] = [held.returnedBy ?? 0, origin.call];
      this.hand(held, 'take');
    }
    for (const gain of this.#mixed) {
      const end = this.endOf(gain.held);
      if (!end || (end.fate.kind === 'sent' && end.fate.to === end.asset.from))
        this.entries.push(gain);
    }
    this.entries.sort((a, b) => a.command - b.command);
  }
}

function least(amount: bigint, bound: bigint | null): bigint {
  return bound !== null && bound < amount ? bound : amount;
}
