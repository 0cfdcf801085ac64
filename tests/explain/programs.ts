// Random transactions that Sui would accept, each run on real amounts as it is built.

import * as fc from 'fast-check';
import { APP, coinOf, ME, NFT, O, sui, SUI, THEM, TIDE, type Build } from './scene';

const SECOND = coinOf('second coin', SUI, sui(3));
const THIRD = coinOf('third coin', TIDE, 40n);
const KINDS = ['split', 'split', 'merge', 'send', 'keep', 'swap', 'take', 'change', 'open'];

const step = fc.record({ kind: fc.constantFrom(...KINDS), a: fc.nat(), b: fc.nat() });
export const programs = fc.array(step, { maxLength: 10 });
export const programsWithoutCalls = programs.map((all) =>
  all.filter(({ kind }) => !['swap', 'take', 'change'].includes(kind)),
);

/** `own` is how much of it the signer had before. An item counts as 1. */
interface Thing {
  argument;
  type: string;
  amount: bigint;
  own: bigint;
  isInput: boolean;
  returnedBy?: number;
}

/** `ends` says where each thing went: `ME`, `THEM`, `APP`, `anyone`, or nowhere (`stays`). */
export function run(program): { build: Build; ends: (Thing & { to: string })[] } {
  const ends = [];
  const build: Build = (tx, call) => {
    ends.length = 0;
    const input = (argument, type, amount) => ({
      argument,
      type,
      amount,
      own: amount,
      isInput: true,
    });
    const gas = input(tx.gas, SUI, sui(50));
    let live: Thing[] = [
      gas,
      input(tx.object(SECOND), SUI, sui(3)),
      input(tx.object(O.coin), TIDE, 100n),
      input(tx.object(THIRD), TIDE, 40n),
      input(tx.object(O.nft), NFT, 1n),
      input(tx.object(O.adminCap), `${APP}::m::AdminCap`, 1n),
    ];
    const isCoin = ({ type }) => [SUI, TIDE].includes(type);
    const typeOf = (it) => (isCoin(it) ? `0x2::coin::Coin<${it.type}>` : it.type);
    const drop = (thing) => (live = live.filter((it) => it !== thing));
    const end = (thing, to) => (drop(thing), ends.push({ ...thing, to }));
    const send = (thing, to) => (tx.transferObjects([thing.argument], to), end(thing, to));

    function part(coin: Thing, share: number): Omit<Thing, 'argument'> {
      const spare = coin.amount - (coin === gas ? sui(0.01) : 0n);
      const amount = (spare * BigInt(share % 101)) / 100n;
      const own = amount < coin.own ? amount : coin.own;
      Object.assign(coin, { amount: coin.amount - amount, own: coin.own - own });
      return { type: coin.type, amount, own, isInput: false };
    }

    const STEPS = {
      split(pick, b) {
        const coin = pick(isCoin);
        const made = coin && part(coin, b);
        if (made) live.push({ ...made, argument: tx.splitCoins(coin.argument, [made.amount]) });
      },
      merge(pick, b) {
        const into = pick(isCoin);
        const others = live.filter((it) => it.type === into?.type && it !== into && it !== gas);
        const coin = others[b % others.length];
        if (!coin) return;
        tx.mergeCoins(into.argument, [coin.argument]);
        Object.assign(into, { amount: into.amount + coin.amount, own: into.own + coin.own });
        delete into.returnedBy;
        drop(coin);
      },
      send: (pick) => [pick(() => true)].filter(Boolean).forEach((it) => send(it, THEM)),
      keep: (pick) => [pick(() => true)].filter(Boolean).forEach((it) => send(it, ME)),
      swap(pick) {
        const coin = pick((it) => isCoin(it) && it !== gas);
        if (!coin) return;
        const [name, type] = coin.type === SUI ? ['swap', TIDE] : ['swap_back', SUI];
        const returnedBy = tx.getData().commands.length;
        const argument = call(name, [O.pool, coin.argument]);
        end(coin, APP);
        live.push({ argument, type, amount: 77n, own: 0n, isInput: false, returnedBy });
      },
      take(pick) {
        const thing = pick((it) => it !== gas);
        if (!thing) return;
        call('take', [thing.argument], typeOf(thing));
        end(thing, APP);
      },
      change(pick, b) {
        const coin = pick(isCoin);
        if (!coin) return;
        call('change', [coin.argument], typeOf(coin));
        delete coin.returnedBy;
        ends.push({ ...part(coin, b), to: APP });
      },
      open(pick) {
        const coin = pick(({ type }) => type === TIDE);
        if (!coin) return;
        tx.mergeCoins(O.sharedCoin, [coin.argument]);
        end(coin, 'anyone');
      },
    };
    for (const { kind, a, b } of program) {
      const pick = (fits) => live.filter(fits)[a % live.filter(fits).length];
      STEPS[kind](pick, b);
    }
    for (const thing of live) void (thing.isInput ? end(thing, 'stays') : send(thing, ME));
  };
  return { build, ends };
}

export const BALANCES = { [SUI]: String(sui(53)), [TIDE]: '140' };
