import { inertText } from '../../base/inert-text';
import type { MovementsView } from '../../lookup/transaction/views';
import { SUI } from '../../movements/facts';
import { KNOWN_COINS } from '../../movements/known-coins';
import type { Asset } from '../../movements/movements';
import { amountText } from '../../sui/amount-text';
import { isSystemPackage, shortId } from '../../sui/ids';
import { imitatedCoin } from '../../sui/look-alikes/coins';
import { fill, textOf, type Key, type Messages } from './line';

export interface Labelled extends Pick<MovementsView, 'coins' | 'objects'> {
  messages: Messages;
  network: string;
}

const MAX_TYPE = 90;
const MAX_NAME = 48;

/** Any other symbol could hold a look-alike letter, or words that read as part of our sentence. */
const PLAIN_SYMBOL = /^[A-Za-z0-9_.$-]{1,16}$/;

function say({ messages }: Labelled, key: Key, values: Record<string, string> = {}): string {
  return textOf(fill(messages(key), values));
}

function cut(text: string, length: number): string {
  return inertText(text.length > length ? `${text.slice(0, length).toWellFormed()}…` : text);
}

/** Only Sui's own types go by their bare names: anyone can publish an `UpgradeCap`. */
export function typeLabel(type: string): string {
  const short = type.replace(/(0x[0-9a-f]{64})::\w+::(\w+)/g, (whole, id: string, name: string) =>
    isSystemPackage(id) ? name : whole.replace(id, shortId(id)),
  );
  return cut(short, MAX_TYPE);
}

/** `imitated` is the known symbol that this coin, which is another, claims or is named after. */
function coinLabel(labels: Labelled, coinType: string): { text: string; imitated: string | null } {
  const known = KNOWN_COINS.get(coinType);
  if (known) return { text: known.symbol, imitated: null };
  const [type, symbol = ''] = [typeLabel(coinType), labels.coins[coinType]?.symbol];
  const isPlain = PLAIN_SYMBOL.test(symbol);
  const imitated =
    imitatedCoin(labels.network, coinType, labels.coins[coinType])?.real.symbol ?? null;
  if (imitated) return { text: say(labels, 'coin_not_real', { symbol: imitated, type }), imitated };
  return { text: isPlain ? say(labels, 'coin_claimed', { symbol, type }) : type, imitated };
}

/** The sign is left out. */
export function coinText(labels: Labelled, coinType: string | null, units: string): string {
  const raw = amountText(units, 0);
  if (coinType === null)
    return say(labels, 'coin_units', { amount: raw, coin: say(labels, 'coin_unread') });
  const { text, imitated } = coinLabel(labels, coinType);
  const decimals = (KNOWN_COINS.get(coinType) ?? labels.coins[coinType])?.decimals;
  if (decimals === undefined) return say(labels, 'coin_units', { amount: raw, coin: text });
  const coin = imitated
    ? say(labels, 'coin_imitation', { symbol: imitated, type: typeLabel(coinType) })
    : text;
  return say(labels, 'coin_amount', { amount: amountText(units, decimals), coin });
}

export function objectText(
  labels: Labelled,
  id: string,
  type: string,
  name: string | null,
): string {
  if (name === null) return say(labels, 'object_typed', { type: typeLabel(type), id: shortId(id) });
  // With a quotation mark of its own, a name could end early and go on as our sentence.
  const quoted = cut(name.replace(/[\p{Quotation_Mark}ʺˮ″‶]/gu, '’'), MAX_NAME);
  return say(labels, 'object_named', { name: quoted, type: typeLabel(type) });
}

export function assetText(labels: Labelled, asset: Asset): string {
  const { isCoin, coinType, amount, objectId, type, beforeFee, dependsOn } = asset;
  const step = String(dependsOn);
  if (asset.gasCoin) {
    if (beforeFee === null) return say(labels, 'all_gas');
    return say(labels, 'all_gas_known', { amount: coinText(labels, SUI, beforeFee) });
  }
  if (isCoin) {
    if (amount !== null) return coinText(labels, coinType, amount);
    const coin = coinType === null ? say(labels, 'coin_any') : coinLabel(labels, coinType).text;
    if (dependsOn !== null) return say(labels, 'coin_depends', { coin, step });
    if (objectId === null || coinType !== null) return say(labels, 'coin_some', { coin });
    return say(labels, 'coin_whole', { id: shortId(objectId) });
  }
  if (objectId === null) {
    return type === null
      ? say(labels, 'result', { step })
      : say(labels, 'object_returned', { type: typeLabel(type), step });
  }
  if (type === null) return say(labels, 'object_unread', { id: shortId(objectId) });
  return objectText(labels, objectId, type, labels.objects[objectId]?.name ?? null);
}
