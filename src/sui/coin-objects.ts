import { bytesToHex } from '@noble/hashes/utils.js';
import { ByteReader } from './byte-reader';

// The contents of the objects in Sui's `coin` and `coin_registry`. Bad bytes throw a `Fault`.

/** What a coin's creator says of it. */
export interface CoinLabel {
  decimals: number;
  name: string;
  symbol: string;
}

/** The coin registry's record. */
export interface Currency extends CoinLabel {
  /** Null while a TreasuryCap keeps the supply. */
  supply: { state: 'fixed' | 'burn-only'; amount: string } | null;
  /** Null for a legacy coin of which the registry was never told. */
  regulated: { capId: string; globalPause: boolean | null } | false | null;
  treasuryCapId: string | null;
  metadataCap: { capId: string } | 'unclaimed' | 'deleted';
}

function afterId(contents: Uint8Array, what: string): ByteReader {
  const reader = new ByteReader(contents, what);
  reader.bytes(32);
  return reader;
}

const readId = (reader: ByteReader): string => `0x${bytesToHex(reader.bytes(32))}`;

function readLabel(reader: ByteReader): CoinLabel {
  return { decimals: reader.byte(), name: reader.string(), symbol: reader.string() };
}

export function parseCoinMetadata(contents: Uint8Array): CoinLabel {
  return readLabel(afterId(contents, 'The CoinMetadata'));
}

/** The total supply, in the smallest unit. */
export function parseTreasuryCap(contents: Uint8Array): string {
  return afterId(contents, 'The TreasuryCap').integer(8).toString();
}

/** Whether a `DenyCapV2` can pause every holder at once. */
export function parseDenyCap(contents: Uint8Array): boolean {
  return afterId(contents, 'The DenyCapV2').bool();
}

export function parseCurrency(contents: Uint8Array): Currency {
  const reader = afterId(contents, 'The Currency');
  const option = <Value>(read: () => Value): Value | null => (reader.bool() ? read() : null);
  const variant = <Value>(...readers: (() => Value)[]): Value =>
    (readers[reader.uleb()] ?? reader.fail('it is in a state that this version does not know'))();
  const amount = (): string => reader.integer(8).toString();

  const label = readLabel(reader);
  // The description and the icon.
  reader.list(() => reader.byteVector(), 2);
  const supply = option(() =>
    variant<Currency['supply']>(
      () => ({ state: 'fixed', amount: amount() }),
      () => ({ state: 'burn-only', amount: amount() }),
      () => null,
    ),
  );
  const regulated = variant<Currency['regulated']>(
    () => {
      const state = { capId: readId(reader), globalPause: option(() => reader.bool()) };
      reader.byte();
      return state;
    },
    () => false,
    () => null,
  );
  const treasuryCapId = option(() => readId(reader));
  const metadataCap = variant<Currency['metadataCap']>(
    () => ({ capId: readId(reader) }),
    () => 'unclaimed',
    () => 'deleted',
  );
  return { ...label, supply, regulated, treasuryCapId, metadataCap };
}
