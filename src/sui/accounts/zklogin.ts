import { bcs } from '@mysten/sui/bcs';
import { concatBytes, hexToBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import { readBcs } from '../bounded-reader';

// The SDK's own reader brings Poseidon's tables with it, which an address does not need.
const Points = bcs.vector(bcs.string());
const Inputs = bcs.struct('ZkLoginInputs', {
  proof: bcs.tuple([Points, bcs.vector(Points), Points]),
  issuerClaim: bcs.string(),
  claimOffset: bcs.u8(),
  header: bcs.string(),
  addressSeed: bcs.string(),
});

/** The issuer of a zkLogin signature, and its public identifier in the current and legacy forms. */
export function readZkLogin(body: Uint8Array): { issuer: string; identifiers: Uint8Array[] } {
  const { issuerClaim, claimOffset, addressSeed } = readBcs(Inputs, body).value;
  if (!/^\d{1,78}$/.test(addressSeed)) throw new Error('The address seed is not a number.');
  const issuer = issuerIn(issuerClaim, claimOffset);
  const name = utf8ToBytes(issuer);
  const padded = BigInt(addressSeed).toString(16).padStart(64, '0');
  return {
    issuer,
    identifiers: [padded, padded.replace(/^(00)+(?=.)/, '')].map((seed) =>
      concatBytes(Uint8Array.of(name.length), name, hexToBytes(seed)),
    ),
  };
}

/** The claim is a slice of a token's Base64, which starts `offset` characters into a group of four. */
function issuerIn(slice: string, offset: number): string {
  const start = 'A'.repeat(offset) + slice.replaceAll('-', '+').replaceAll('_', '/');
  const text = atob(start.padEnd(4 * Math.ceil(start.length / 4), 'A'));
  const issuer = /"iss"\s*:\s*"([!#-~]{1,255})"/.exec(text)?.[1]?.replaceAll('\\/', '/');
  if (issuer === undefined) throw new Error('The signature names no issuer.');
  // Google's tokens come in two spellings, and Sui hashes one.
  return issuer === 'accounts.google.com' ? `https://${issuer}` : issuer;
}
