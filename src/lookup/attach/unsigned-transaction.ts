import { bcs } from '@mysten/sui/bcs';
import { base64 } from '@scure/base';
import { InputError } from '../../base/errors';
import { registryCalls, type ListingChange } from '../../provenance/publish/registry-calls';
import type { GraphqlClient } from '../../services/graphql';
import { fetchGasCoins } from '../../services/listing-objects';
import { simulate } from '../../services/transaction-effects';
import { amountText, SUI_DECIMALS } from '../../sui/amount-text';
import type { FoundRelease } from './find-release';

// From Sui's protocol config.
const MAX_TRANSACTION_BYTES = 131_072;
const STORAGE_MIST_A_BYTE = 7600n;

/** Sender, gas data with 50 coins, and expiration. */
const ENVELOPE_BYTES = 4000;
/** The PackageInfo's other fields, the git entry and the gas coin. */
const OTHER_STORED_BYTES = 4000;
/** Fifty times the least that a transaction pays for. What is not used is not charged. */
const COMPUTATION_UNITS = 50_000n;

type Listing = FoundRelease['listing'];

export interface Unsigned {
  /** Base64 of a `TransactionKind`. */
  kind: string;
  /** Base64 of a `TransactionData`. Null, like `gasBudget`, where only the kind was asked for. */
  data: string | null;
  gasBudget: string | null;
}

/** The change as bytes to sign. A whole transaction has passed the node's simulation. */
export async function unsignedTransaction(
  graphql: GraphqlClient,
  listing: Listing,
  change: ListingChange,
  kindOnly: boolean,
): Promise<Unsigned> {
  const calls = registryCalls(listing.registryPackage, listing.reference, change);
  const kindBytes = bcs.TransactionKind.serialize(calls).toBytes();
  if (kindBytes.length + ENVELOPE_BYTES > MAX_TRANSACTION_BYTES) {
    throw new InputError(
      `The bundle needs a transaction of ${kindBytes.length} bytes, and Sui allows ${MAX_TRANSACTION_BYTES} with its gas data. Attest bytecode.dump.json alone.`,
    );
  }
  const kind = base64.encode(kindBytes);
  if (kindOnly) return { kind, data: null, gasBudget: null };

  const sender = listing.owner;
  const gasData = await gasFor(graphql, listing, kindBytes.length);
  const data = base64.encode(
    bcs.TransactionData.serialize({
      V1: { kind: calls, sender, gasData, expiration: { None: true } },
    }).toBytes(),
  );
  const simulation = { transaction: { bcs: { value: data } }, doGasSelection: false };
  const { error } = await simulate(graphql, simulation);
  if (error)
    throw new InputError(`The node predicts that the transaction would fail: ${error.message}`);
  return { kind, data, gasBudget: String(gasData.budget) };
}

async function gasFor(graphql: GraphqlClient, { owner, metadata }: Listing, newBytes: number) {
  const { price, coins } = await fetchGasCoins(graphql, owner);
  // Storage is charged for the whole object again, and the old one's is refunded.
  const oldBytes = new TextEncoder().encode(JSON.stringify(metadata)).length;
  const storedBytes = BigInt(newBytes + oldBytes + OTHER_STORED_BYTES);
  const budget = storedBytes * STORAGE_MIST_A_BYTE + COMPUTATION_UNITS * price;
  let sum = 0n;
  const last = coins.findIndex(({ balance }) => (sum += balance) >= budget);
  if (last < 0) {
    throw new InputError(
      `${owner} owns the PackageInfo, and has ${sui(sum)} in coins where the gas budget is ${sui(budget)}. Send it more, or use --kind-only.`,
    );
  }
  const payment = coins.slice(0, last + 1).map(({ reference }) => reference);
  return { owner, price, budget, payment };
}

const sui = (mist: bigint): string => `${amountText(String(mist), SUI_DECIMALS)} SUI`;
