import { failureOf, type Failure } from '../../base/errors';
import type { GraphqlClient } from '../../services/graphql';
import type { LiveObject } from '../../services/held-objects';
import {
  parseCoinMetadata,
  parseCurrency,
  parseDenyCap,
  parseTreasuryCap,
  type Currency,
} from '../../sui/coin-objects';
import { SUI_TYPE } from '../../sui/known-coins';
import { powerOf, readCaps, unread, type HeldCap } from './cap-powers';
import { fetchCoinRecords, type CoinRecord, type CoinRecords } from './coin-records';
import type { CoinView, Power } from './views';

const NATIVE: Power = { by: 'nobody', why: 'native' };

/** Sui's genesis made ten billion, and destroyed the means to make more. */
const SUI: CoinView = {
  type: SUI_TYPE,
  standard: 'legacy',
  label: { decimals: 9, name: 'Sui', symbol: 'SUI' },
  supply: '10000000000000000000',
  mint: NATIVE,
  freeze: NATIVE,
  pause: 'no',
  rename: NATIVE,
  renamesInRegistry: false,
};

/** A coin's supply and who has power over it, in three round trips. `type` is spelled in full. */
export async function readCoin(graphql: GraphqlClient, type: string): Promise<CoinView> {
  if (type === SUI_TYPE) return SUI;
  const records = await fetchCoinRecords(graphql, type);
  const registry = parsed(records.currency, parseCurrency);
  const currency = valueOf(registry);
  const legacy = valueOf(parsed(records.metadata, parseCoinMetadata));
  const claimed = typeof currency?.metadataCap === 'object' ? currency.metadataCap : null;
  const byId = (id?: string | null) => (id ? { id } : null);
  const denyCaps = [records.denyCap, records.oldDenyCap];

  const [treasury = null, deny = null, metadataCap = null] = await readCaps(graphql, [
    valueOf(records.treasury) ?? byId(currency?.treasuryCapId) ?? records.treasury,
    denyCaps.map(valueOf).find(Boolean) ??
      byId(currency?.regulated ? currency.regulated.capId : null) ??
      denyCaps.find(Boolean) ??
      null,
    byId(claimed?.capId),
  ]);
  const label = currency ?? legacy;
  const counted = valueOf(
    parsed(records.treasury, (bytes) => ({ amount: parseTreasuryCap(bytes) })),
  );
  const failed = registry && 'problem' in registry ? unread(registry) : null;
  const isFrozen = valueOf(records.metadata)?.owner?.kind === 'immutable';
  const rename = failed ?? renamePower(currency, treasury, metadataCap);
  return {
    type,
    standard: currency ? 'registry' : legacy || counted ? 'legacy' : null,
    label: label && { decimals: label.decimals, name: label.name, symbol: label.symbol },
    supply: (currency?.supply ?? counted)?.amount ?? null,
    mint: currency?.supply
      ? { by: 'nobody', why: currency.supply.state }
      : (treasury === null && failed) || powerOf(treasury, 'changes-cap'),
    freeze: freezePower(currency, records, deny),
    pause: pauseOf(currency, records),
    rename,
    renamesInRegistry: isFrozen && !claimed && ['holder', 'anyone'].includes(rename.by),
  };
}

function parsed<Value>(
  record: CoinRecord,
  parse: (contents: LiveObject['contents']) => Value,
): Value | Failure | null {
  if (record === null || 'problem' in record) return record;
  try {
    return parse(record.contents);
  } catch (error) {
    return failureOf(error);
  }
}

function valueOf<Value extends object>(found: Value | Failure | null): Value | null {
  return found && 'problem' in found ? null : found;
}

function freezePower(currency: Currency | null, { regulation }: CoinRecords, cap: HeldCap): Power {
  if (currency?.regulated === false) return { by: 'nobody', why: 'unregulated' };
  if (cap || currency?.regulated) return powerOf(cap, 'changes-cap');
  if (regulation && 'problem' in regulation) return unread(regulation);
  return { by: 'unknown', why: regulation ? 'cap-not-found' : 'no-record' };
}

function pauseOf(currency: Currency | null, records: CoinRecords): CoinView['pause'] {
  if (currency?.regulated === false) return 'no';
  const cap = valueOf(parsed(records.denyCap, (bytes) => ({ allows: parseDenyCap(bytes) })));
  const allows = cap?.allows ?? currency?.regulated?.globalPause ?? null;
  if (allows !== null) return allows ? 'yes' : 'no';
  return valueOf(records.oldDenyCap) ? 'after-migration' : 'unknown';
}

/**
 * Freezing a legacy record does not end it: anyone can copy that record to the registry, which nodes
 * read first, and the TreasuryCap can then claim the right to change the copy.
 */
function renamePower(currency: Currency | null, treasury: HeldCap, metadataCap: HeldCap): Power {
  if (typeof currency?.metadataCap === 'object') return powerOf(metadataCap, 'reads-cap');
  const isGivenUp = currency?.metadataCap === 'deleted' || Boolean(currency?.supply);
  return isGivenUp ? { by: 'nobody', why: 'given-up' } : powerOf(treasury, 'reads-cap');
}
