import { bytesToHex, hexToBytes } from '@noble/hashes/utils.js';
import { InputError } from '../../base/errors';
import { normalizeId } from '../ids';
import { moduleReader, readDirectory, readRows, rowAt, TABLE } from './tables';

/** A module's name and own address, whatever its bytecode version. Bad bytes throw a `Fault`. */
export function moduleIdentity(bytes: Uint8Array): { name: string; address: string } {
  const { name, slot } = findSelf(bytes);
  return { name: moduleReader(name).string(), address: `0x${bytesToHex(slot)}` };
}

/**
 * A copy of the module as the chain would store it at `address`. Only the module's own entry in
 * the address table changes: the same bytes elsewhere, as in a constant, stay.
 */
export function withSelfAddress(bytes: Uint8Array, address: string): Uint8Array {
  const id = normalizeId(address);
  if (id === null) throw new InputError(`${address} is not an address.`);
  // Not `slice`, which on a Node Buffer shares the memory.
  const copy = new Uint8Array(bytes);
  findSelf(copy).slot.set(hexToBytes(id.slice(2)));
  return copy;
}

function findSelf(bytes: Uint8Array): { name: Uint8Array; slot: Uint8Array } {
  const directory = readDirectory(bytes);
  const handles = readRows(directory, TABLE.moduleHandles, (reader) => ({
    address: reader.uleb(),
    name: reader.uleb(),
  }));
  const self = rowAt(handles, directory.self, 'module handle');
  const addresses = readRows(directory, TABLE.addresses, (reader) => reader.bytes(32));
  const slot = rowAt(addresses, self.address, 'address');

  const identifiers = directory.tables.get(TABLE.identifiers) ?? new Uint8Array();
  const reader = moduleReader(identifiers);
  for (let skipped = 0; skipped < self.name; skipped++) reader.byteVector();
  return { name: identifiers.subarray(reader.position), slot };
}
