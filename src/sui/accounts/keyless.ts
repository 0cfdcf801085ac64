/**
 * Whether no key can have this address, as with `0x0`, Sui's own and `0xdead`. An address is a
 * hash, and one that starts with 128 zero bits cannot be searched for. An Ethereum address in
 * Sui's form has only 96.
 */
export function isKeyless(address: string): boolean {
  return /^0x0{32}/.test(address);
}
