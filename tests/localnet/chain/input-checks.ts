import { bcs } from '@mysten/sui/bcs';
import type { Chain } from './chain';
import { GAS_COIN, objectDigest } from './records';

export const GAS_PRICE = 750;

// From Sui's protocol config.
const MAX_TRANSACTION_BYTES = 131_072;
const MAX_PURE_ARGUMENT_BYTES = 16_384;
const MAX_GAS_BUDGET = 50_000_000_000_000n;

/** Throws what a validator would refuse the transaction for, before it runs any command. */
export function checkInputs(chain: Chain, bytes: Uint8Array): void {
  if (bytes.length > MAX_TRANSACTION_BYTES) throw new Error('Size limit exceeded: transaction');
  const { kind, sender, gasData } = bcs.TransactionData.parse(bytes).V1;

  function owned({ objectId, version, digest }, owner: string) {
    const object = chain.live(objectId);
    if (object.version !== Number(version) || objectDigest(object) !== digest)
      throw new Error(`Object ${objectId} version ${version} is unavailable for consumption`);
    if (object.owner.AddressOwner !== owner)
      throw new Error(`Transaction was not signed by the owner of ${objectId}`);
    return object;
  }

  for (const { Pure, Object: object } of kind.ProgrammableTransaction.inputs) {
    if (Pure && Buffer.from(Pure.bytes, 'base64').length >= MAX_PURE_ARGUMENT_BYTES)
      throw new Error('Size limit exceeded: maximum pure argument size');
    if (object?.ImmOrOwnedObject) owned(object.ImmOrOwnedObject, sender);
  }
  const coins = gasData.payment.map((coin) => owned(coin, gasData.owner).move!);
  if (coins.some(({ type }) => type !== GAS_COIN)) throw new Error('Invalid gas object');
  const balance = coins.reduce((sum, coin) => sum + BigInt(coin.json().balance), 0n);
  const budget = BigInt(gasData.budget);
  if (budget > balance || budget > MAX_GAS_BUDGET) throw new Error('Gas balance is too low');
  if (Number(gasData.price) < GAS_PRICE) throw new Error('Gas price under the reference gas price');
}
