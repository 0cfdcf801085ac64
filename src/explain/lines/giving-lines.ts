import { groupsOf } from '../../base/groups';
import { shortId } from '../../sui/ids';
import { SUI_TYPE } from '../../sui/known-coins';
import type { Entry } from '../ledger/entries';
import { isEmpty, type Asset } from '../ledger/holding';
import { isHome } from '../ledger/leaving';
import type { Ledger } from '../ledger/ledger';
import type { Line, LineKind, Piece } from './line';
import type { Verb, Voice } from './voice';
import { summed, weightiestFirst } from './weight';

/** With more, the recipient is named before them. */
const FEW_ASSETS = 4;

/** By their numbers in Sui's bridge. */
const CHAINS: Record<number, string> = { 10: 'Ethereum', 11: 'Sepolia' };

interface Phrase {
  kind: LineKind;
  verb: Verb;
  /** Entries with the same verb, owner and `group` share a line. */
  group?: unknown;
  values?(): Record<string, string | Piece[]>;
}

/** What leaves, to whom or into which code, the weightiest first. */
export function givingLines(ledger: Ledger, voice: Voice): Line[] {
  const given = ledger.entries.flatMap((entry) => {
    const phrase = isEmpty(entry.asset) ? null : phraseOf(ledger, entry, voice);
    return phrase ? [{ entry, phrase }] : [];
  });
  const groups = groupsOf(given, ({ entry, phrase }) => [
    phrase.verb,
    phrase.group,
    entry.asset.from,
  ]);
  const lines = groups.map(([{ entry, phrase }, all]) => {
    // A coin that is lent to several calls counts once, as it was at the first.
    const once = new Map(all.toReversed().map((it) => [it.entry.held, it.entry.asset]));
    const assets = summed([...once.values()].reverse());
    const verb = phrase.verb === 'send' && assets.length > FEW_ASSETS ? 'send_many' : phrase.verb;
    const values = { assets: voice.assets(assets), ...phrase.values?.() };
    const heaviest: Asset = assets[0] ?? entry.asset;
    return { heaviest, line: voice.act(phrase.kind, verb, entry.asset.from, values) };
  });
  return weightiestFirst(lines, ({ heaviest }) => heaviest).map(({ line }) => line);
}

/** Null where nothing leaves, and where another kind of line speaks of it. */
function phraseOf(ledger: Ledger, entry: Entry, voice: Voice): Phrase | null {
  const { fate, asset, call } = entry;
  const to = (address: string | null) => () => ({ to: voice.address(address) });
  const at = (id: string | null) => () => ({ id: id ? ` ${shortId(id)}` : '' });
  switch (fate.kind) {
    case 'sent':
      if (isHome(ledger, entry)) return null;
      return { kind: 'out', verb: 'send', group: fate.to, values: to(fate.to) };
    case 'bridged': {
      const chain = CHAINS[fate.chain ?? 0] ?? voice.text('other_chain');
      const values = () => ({ ...to(fate.to)(), chain });
      return { kind: 'out', verb: 'bridge', group: [fate.to, chain], values };
    }
    case 'opened':
      if (fate.objectId === null) return { kind: 'out', verb: 'share' };
      return { kind: 'out', verb: 'open', group: fate.objectId, values: at(fate.objectId) };
    case 'frozen':
      return { kind: 'out', verb: 'freeze' };
    case 'burned':
    case 'destroyed':
      return { kind: 'out', verb: 'destroy' };
    case 'staked':
      return { kind: 'call', verb: 'stake', group: fate.validator, values: to(fate.validator) };
    case 'unstaked':
      return { kind: 'call', verb: 'unstake' };
    case 'paid':
      return { kind: 'out', verb: 'buy', group: fate.kiosk, values: at(fate.kiosk) };
    case 'placed': {
      const verb = !fate.isOwn ? 'place_elsewhere' : fate.isLocked ? 'lock' : 'place';
      return { kind: 'call', verb, group: fate.kiosk, values: at(fate.kiosk) };
    }
    case 'listed': {
      const values = () => ({ price: priceText(fate.price, voice) });
      return { kind: 'out', verb: 'offer', group: fate.price, values };
    }
    case 'used':
      return null;
    case 'handed': {
      const isWallets = asset.source === 'wallet' || asset.source === 'held';
      if (!call || !isWallets || fate.access === 'read') return null;
      // A coin that was split off for the call is meant to be spent. An object may only be borrowed.
      const isGiven = fate.access === 'take' || (fate.access === 'unknown' && !entry.held.isInput);
      if (!isGiven && !asset.isCoin) return null;
      const values = () => ({ call: voice.call(call) });
      return { kind: 'call', verb: isGiven ? 'give' : 'lend', group: call.target, values };
    }
  }
}

export function priceText(price: bigint | null, voice: Voice): string {
  if (price !== null) return voice.names.amount(SUI_TYPE, price);
  return voice.text('price_unknown');
}
