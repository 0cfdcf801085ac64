import { groupsOf } from '../../base/groups';
import { amountText } from '../../sui/amount-text';
import { knownCoin } from '../../sui/known-coins';
import { accessIn, type Entry } from '../ledger/entries';
import { isEmpty, outerType, type Asset, type Holding } from '../ledger/holding';
import { isAtStake, isAway, isHome, stakesIn } from '../ledger/leaving';
import { textOf } from '../lines/line';
import { say, type Match } from './rule';
import type { Situation } from './situation';

const SWEEP_KINDS = 3;

export function wholeBalance({ ledger, away }: Situation): Match[] {
  const isGiven = (entry: Entry): boolean =>
    !['staked', 'used'].includes(entry.fate.kind) &&
    accessIn(entry) !== 'read' &&
    !isHome(ledger, entry);
  const entry =
    ledger.entries.find((it) => it.asset.gasCoin && isAtStake(ledger, it.asset) && isGiven(it)) ??
    away.find(({ asset }) => asset.gasCoin)?.entry;
  return entry ? [{ command: entry.command, sentence: 'whole_balance' }] : [];
}

interface Given {
  coinType: string | null;
  command: number;
  assets: Asset[];
}

/** The signer's own coins that go to other addresses, by type. A price paid to a kiosk is among them. */
export function coinsGivenAway({ ledger, away }: Situation): Given[] {
  const paid = stakesIn(
    ledger,
    ledger.entries.filter(({ fate }) => fate.kind === 'paid'),
  );
  const coins = [...away, ...paid].filter(({ asset }) => asset.isCoin && asset.ownFunds !== 0n);
  return groupsOf(coins, ({ asset }) => [asset.coinType]).map(([first, all]) => ({
    coinType: first.asset.coinType,
    command: first.entry.command,
    assets: all.map(({ asset }) => asset),
  }));
}

export function mostOfBalance(situation: Situation): Match[] {
  const { funds, inquiry, voice, chain } = situation;
  return coinsGivenAway(situation).flatMap(({ coinType, command, assets }): Match[] => {
    // That has a warning of its own.
    if (coinType === null || assets.some(({ gasCoin }) => gasCoin)) return [];
    const all: Match = {
      command,
      sentence: 'all_of_balance',
      values: { coin: voice.names.coin(coinType) },
    };
    if (assets.some((it) => it.ownFunds === null && it.dependsOn !== null)) return [all];
    const { total = null, isBalance = false } = funds.get(coinType) ?? {};
    // The coins in one transaction are often a small part of a balance that is about to be known.
    if (total === null || (!isBalance && inquiry.parts.balances === 'reading')) return [];
    const sum = assets.reduce((sofar, { ownFunds }) => sofar + (ownFunds ?? 0n), 0n);
    if (sum * 10n < total * 9n) return [];
    if (sum > total || assets.some(({ amount }) => (amount ?? 0n) > total)) return [all];
    const decimals = (knownCoin(coinType) ?? chain.evidence.coins?.[coinType])?.decimals ?? 0;
    const values = {
      amount: sum === total ? say('all') : amountText(String(sum), decimals),
      total: voice.names.amount(coinType, total),
    };
    if (assets.some(({ amount }) => amount === null))
      return [{ command, sentence: 'most_of_balance_up_to', values }];
    return [{ command, sentence: isBalance ? 'most_of_balance' : 'most_of_coins', values }];
  });
}

export function cannotPay({ ledger, funds, voice }: Situation): Match[] {
  // What is drawn on a balance has no coin that it could be more than.
  const spent = ledger.entries.filter(
    ({ asset, fate }) =>
      fate.kind !== 'used' &&
      asset.isCoin &&
      asset.objectId === null &&
      !asset.gasCoin &&
      asset.amount === asset.ownFunds,
  );
  const overBalance = groupsOf(spent, ({ asset }) => [asset.coinType]).flatMap(
    ([{ asset, command }, all]) => {
      const { total = null, isBalance } = funds.get(asset.coinType ?? '') ?? {};
      const once = new Map(all.map((it) => [it.held, it.asset.amount ?? 0n]));
      const needs = [...once.values()].reduce((sum, amount) => sum + amount, 0n);
      return isBalance && total !== null && needs > total
        ? [{ command, coinType: asset.coinType, has: total, needs }]
        : [];
    },
  );
  return [...ledger.shortfalls, ...overBalance]
    .slice(0, 1)
    .map(({ command, coinType, has, needs }) => ({
      command,
      sentence: 'cannot_pay',
      values: {
        needs: voice.names.amount(coinType, needs),
        has: voice.names.amount(coinType, has < 0n ? 0n : has),
      },
    }));
}

export function sweep({ away }: Situation): Match[] {
  const kindOf = (asset: Asset): string | null => (asset.isCoin ? asset.coinType : asset.type);
  const kinds = new Set(away.flatMap(({ asset }) => kindOf(asset) ?? []));
  if (kinds.size < SWEEP_KINDS) return [];
  return [
    {
      command: away[0]?.entry.command ?? null,
      sentence: 'sweep',
      values: { count: String(kinds.size) },
    },
  ];
}

/**
 * A whole result goes to another address. That is a fee, and no warning, where the same call left
 * another result of that kind for the signer. A piece of a fixed size does not count as one.
 */
export function proceedsElsewhere({ ledger, voice }: Situation): Match[] {
  const isLost = (held: Holding): boolean => {
    const end = ledger.endOf(held);
    // Sharing a new object is how a pool or a kiosk is made.
    return end !== null && isAway(ledger, end) && (end.fate.kind !== 'opened' || held.isCoin);
  };
  const kindOf = (held: Holding): string | null =>
    held.isCoin ? held.coinType : outerType(held) || null;
  return [...ledger.calls].flatMap(([command, { call, isPaid, canWithdraw, outputs }]): Match[] => {
    const atStake = outputs.filter((held) => isAtStake(ledger, held) && !isEmpty(held));
    const lost = atStake.filter(
      (held) =>
        held.returnedBy === command && (isPaid || (canWithdraw && held.isCoin)) && isLost(held),
    );
    if (lost.length === 0) return [];
    const goesOn = (held: Holding): boolean =>
      held.isGone ? ledger.endOf(held)?.command !== command : (held.dependsOn ?? 0) > command;
    const kept = new Set(atStake.filter((held) => goesOn(held) && !isLost(held)).map(kindOf));
    const isFee = (held: Holding): boolean =>
      kindOf(held) === null ? kept.size > 0 : kept.has(kindOf(held)) || kept.has(null);
    const [first] = lost.filter((held) => !isFee(held));
    const end = first && ledger.endOf(first);
    if (!end) return [];
    const address = 'to' in end.fate ? textOf(voice.address(end.fate.to)) : say('anyone');
    const whom = textOf(voice.address(ledger.parties.signer));
    const values = { package: voice.title(call.target), step: String(command), address, whom };
    return [{ command: end.command, sentence: 'proceeds_elsewhere', values }];
  });
}
