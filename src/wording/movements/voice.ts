import { inertText } from '../../base/inert-text';
import type { TransactionView } from '../../lookup/transaction/views';
import { KNOWN_COINS } from '../../movements/known-coins';
import type { Asset } from '../../movements/movements';
import { isSystemPackage } from '../../sui/ids';
import { assetText, type Labelled } from './asset-text';
import { fill, type Key, type Line, type LineKind, type Messages, type Piece } from './line';

type Values = Record<string, string | Piece[]>;
export type Verb = 'send' | 'send_many' | 'give' | 'lend' | 'pass' | 'stake' | 'get' | 'lose';

/** Words for one transaction. Its signer is "you" until it has run, and then "the sender". */
export interface Voice extends Labelled {
  isYou(address: string | null): boolean;
  line(kind: LineKind, key: Key, values?: Values): Line;
  act(kind: LineKind, verb: Verb, who: string | null, values: Values): Line;
  /** Always whole: a look-alike of a shortened address is cheap to make. */
  address(address: string | null): Piece[];
  list(texts: string[]): Piece[];
  assets(assets: Asset[]): Piece[];
}

/** `mostAssets`: how many one sentence names before it counts the rest. */
export function voiceOf(view: TransactionView, messages: Messages, mostAssets: number): Voice {
  const { network, signer, names, coins, objects } = view;
  const isYou = (who: string | null): boolean => who === signer && view.status === 'pasted';
  const line: Voice['line'] = (kind, key, values) => ({
    kind,
    pieces: fill(messages(key), values),
  });

  function address(who: string | null): Piece[] {
    if (who === null) return fill(messages('address_unknown'));
    if (who === signer) return fill(messages(isYou(who) ? 'address_you' : 'address_sender'));
    const [whole, name] = [[{ text: who, style: 'address' } as const], names[who]];
    return name
      ? fill(messages('address_named'), { name: inertText(name), address: whole })
      : whole;
  }

  function list(texts: string[]): Piece[] {
    const isCut = texts.length > mostAssets + 1;
    const named = (isCut ? texts.slice(0, mostAssets) : texts).map(assetPieces);
    const count = String(texts.length - mostAssets);
    const last = (isCut ? fill(messages('more'), { count }) : named.pop()) ?? [];
    const first = named.flatMap((item, at) => (at === 0 ? item : [{ text: ', ' }, ...item]));
    return first.length === 0 ? last : fill(messages('and'), { first, last });
  }

  return {
    messages,
    network,
    coins,
    objects,
    isYou,
    line,
    address,
    list,
    assets: (all) =>
      list(summed(all).map((it) => assetText({ messages, network, coins, objects }, it))),
    act(kind, verb, who, values) {
      if (isYou(who)) return line(kind, `${verb}_you`, values);
      const subject = who === signer ? messages('subject_sender') : address(who);
      return line(kind, `${verb}_other`, { ...values, who: subject });
    },
  };
}

/** A type or an ID after an asset's name is set lightly, so that the name can be read at a glance. */
function assetPieces(asset: string): Piece[] {
  const parts = asset.split(/(?<= )(\(0x[^()]*\)|0x[0-9a-f…]+$)/);
  return parts.map((text, at) => ({ text, style: at % 2 ? 'detail' : 'asset' }));
}

/** Coins of one type add up. The most telling come first, so that dust cannot push them out of view. */
function summed(assets: Asset[]): Asset[] {
  const groups = new Map<unknown, Asset>();
  for (const asset of assets) {
    const { coinType, amount, objectId } = asset;
    const isSum = coinType !== null && amount !== null;
    const key = isSum ? coinType : (objectId ?? asset);
    const before = groups.get(key)?.amount ?? '0';
    groups.set(key, isSum ? { ...asset, amount: String(BigInt(before) + BigInt(amount)) } : asset);
  }
  return [...groups.values()].sort((a, b) => rankOf(a) - rankOf(b));
}

export function rankOf({ gasCoin, isCoin, coinType, type }: Asset): number {
  if (gasCoin) return 0;
  if (KNOWN_COINS.has(coinType ?? '')) return 1;
  if (isSystemPackage(type?.split('::')[0] ?? '')) return 2;
  return isCoin ? 3 : 4;
}
