import catalogue from '../../../locales/en/movements.json';
import { cutInert } from '../../base/inert-text';
import { once } from '../../base/once';
import { translator } from '../../base/translator';
import { amountText } from '../../sui/amount-text';
import { isSystemPackage, shortId } from '../../sui/ids';
import { knownCoin, SUI_TYPE } from '../../sui/known-coins';
import { knownPackage } from '../../sui/known-packages';
import { imitatedCoin } from '../../sui/look-alikes/coins';
import { STAKE_TYPE } from '../../sui/move-object';
import type { TransactionEvidence } from '../evidence';
import type { Asset } from '../ledger/holding';

const t = translator(catalogue);

const MAX_TYPE = 90;
const MAX_NAME = 48;

/** Any other symbol could hold a look-alike letter, or words that read as part of our sentence. */
const PLAIN_SYMBOL = /^[A-Za-z0-9_.$-]{1,16}$/;

type Named = Pick<Asset, 'objectId' | 'type'> & Partial<Pick<Asset, 'coinType' | 'amount'>>;

/** Inert words for coins and objects. */
export interface AssetNames {
  /** "SUI", or a claimed symbol with its type. */
  coin(coinType: string | null): string;
  /** The sign is left out. */
  amount(coinType: string | null, units: bigint | string): string;
  object(object: Named): string;
  asset(asset: Asset): string;
}

/** Whether Sui or a well-known package defines the type, so that nobody else can have written it. */
export function isWellKnownType(type: string): boolean {
  const id = type.slice(0, type.indexOf('::'));
  return isSystemPackage(id) || knownPackage(id) !== null;
}

/** Only those go by their bare names: anyone can publish an `UpgradeCap`. */
export function typeLabel(type: string): string {
  const short = type.replace(/(0x[0-9a-f]{64})::\w+::(\w+)/g, (whole, id: string, name: string) =>
    isWellKnownType(whole) ? name : whole.replace(id, shortId(id)),
  );
  return cutInert(short, MAX_TYPE);
}

/** The last part of a type's name, for a sentence that says what is at stake. It proves nothing. */
export function bareType(type: string): string {
  const [outer = ''] = type.split('<', 1);
  return cutInert(outer.slice(outer.lastIndexOf(':') + 1), MAX_NAME);
}

export function assetNames({ network, coins, objectNames }: TransactionEvidence): AssetNames {
  const labels = once<{ alone: string; afterAmount: string }>();

  function labelOf(coinType: string) {
    return labels(coinType, () => {
      const known = knownCoin(coinType);
      if (known) return { alone: known.symbol, afterAmount: known.symbol };
      const [type, claimed] = [typeLabel(coinType), coins?.[coinType]];
      const real = imitatedCoin(network, coinType, claimed)?.real;
      if (real) {
        const values = { symbol: real.symbol, type };
        return { alone: t('coin_not_real', values), afterAmount: t('coin_imitation', values) };
      }
      const symbol = claimed?.symbol ?? '';
      const text = PLAIN_SYMBOL.test(symbol) ? t('coin_claimed', { symbol, type }) : type;
      return { alone: text, afterAmount: text };
    });
  }

  const coin: AssetNames['coin'] = (type) => (type === null ? t('coin_any') : labelOf(type).alone);

  const amount: AssetNames['amount'] = (type, units) => {
    const decimals = type === null ? undefined : (knownCoin(type) ?? coins?.[type])?.decimals;
    const number = amountText(String(units), decimals ?? 0);
    if (type === null) return t('coin_units', { amount: number, coin: t('coin_unread') });
    if (decimals === undefined) return t('coin_units', { amount: number, coin: coin(type) });
    return t('coin_amount', { amount: number, coin: labelOf(type).afterAmount });
  };

  const object: AssetNames['object'] = ({
    objectId,
    type,
    coinType = null,
    amount: units = null,
  }) => {
    if (type !== null && coinType !== null && units !== null)
      return t(type === STAKE_TYPE ? 'stake_of' : 'tokens_of', { amount: amount(coinType, units) });
    if (type === null)
      return objectId ? t('object_unread', { id: shortId(objectId) }) : t('object_any');
    const name = objectNames?.[objectId ?? ''];
    if (!name) return `${typeLabel(type)}${objectId ? ` ${shortId(objectId)}` : ''}`;
    // With a quotation mark of its own, a name could end early and go on as our sentence.
    const quoted = cutInert(name.replace(/[\p{Quotation_Mark}ʺˮ″‶]/gu, '’'), MAX_NAME);
    return t('object_named', { name: quoted, type: typeLabel(type) });
  };

  function coinAsset({
    coinType,
    amount: units,
    ownFunds,
    objectId,
    dependsOn,
    returnedBy,
  }: Asset) {
    if (units !== null) return amount(coinType, units);
    if (ownFunds) return t('coin_up_to', { amount: amount(coinType, ownFunds) });
    const values = { coin: coin(coinType), step: dependsOn };
    if (dependsOn === null)
      return objectId ? t('coin_whole', { id: shortId(objectId) }) : t('coin_some', values);
    return t(returnedBy === dependsOn ? 'coin_returned' : 'coin_depends', values);
  }

  function asset(it: Asset): string {
    const { gasCoin, isCoin, objectId, type, amount: units, dependsOn: step } = it;
    if (gasCoin)
      return units === null
        ? t('all_gas')
        : t('all_gas_known', { amount: amount(SUI_TYPE, units) });
    if (isCoin) return coinAsset(it);
    if (objectId !== null || (units !== null && it.coinType !== null)) return object(it);
    if (type === null) return step === null ? t('object_any') : t('result', { step });
    return t(step === null ? 'object_some' : 'object_returned', { type: typeLabel(type), step });
  }

  return { coin, amount, object, asset };
}
