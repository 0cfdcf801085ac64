import { deriveObjectID } from '@mysten/sui/utils';
import { bytesToHex, hexToBytes } from '@noble/hashes/utils.js';
import { ByteReader } from '../byte-reader';
import { fullId } from '../ids';

/** Who may sign for an address. Each of them can do so alone. */
export interface Aliases {
  others: string[];
  /** False once the address has dropped its own key. */
  ownKey: boolean;
}

export const NO_ALIASES: Aliases = { others: [], ownKey: true };

/** Where an address's `AddressAliases` object is, if it has ever set one up. */
export function aliasesId(address: string): string {
  return deriveObjectID(fullId('a'), '0x2::address_alias::AliasKey', hexToBytes(address.slice(2)));
}

export function parseAliases(address: string, contents: Uint8Array): Aliases {
  const reader = new ByteReader(contents, "The address's aliases");
  reader.bytes(32);
  const all = reader.list(() => `0x${bytesToHex(reader.bytes(32))}`);
  reader.end();
  return { others: all.filter((alias) => alias !== address), ownKey: all.includes(address) };
}
