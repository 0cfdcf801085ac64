import { base64 } from '@scure/base';
import { InputError } from '../../base/errors';
import type { Effects } from '../../movements/effects';
import { partiesOf } from '../../movements/follow';
import { fetchOwnedCoins } from '../../services/owned-coins';
import { fetchEffects, simulate, type Simulation } from '../../services/transaction-effects';
import { isDigest } from '../../sui/digests';
import { expandIntents, wantedCoinTypes } from '../../sui/transaction/expand-intents';
import { parseTransaction } from '../../sui/transaction/parse-transaction';
import { toGrpcJson } from '../../sui/transaction/to-grpc';
import type { Transaction } from '../../sui/transaction/transaction';
import { failureOf } from '../facts/failure';
import type { Lookup } from '../lookup';
import { possibleCoins, readCoins } from './coin-labels';
import { listNames } from './outline';
import type { Outcome } from './views';

const MAX_WANTED_COINS = 20;

export interface PreviewOptions {
  account?: string | null;
  /** Hears the prediction at once, where a coin that only it names has yet to be looked up. */
  onEffects?: (outcome: Outcome) => void;
}

/** What an executed transaction did. */
export function readEffects(lookup: Lookup, digest: string, it: Transaction): Promise<Outcome> {
  return outcomeOf(lookup, it, fetchEffects(lookup.graphql, digest, it.gas.owner));
}

/** Sends the transaction to the node, for its prediction. A fault or a refusal is an outcome too. */
export async function previewTransaction(
  lookup: Lookup,
  text: string,
  { account = null, onEffects }: PreviewOptions = {},
): Promise<Outcome> {
  if (isDigest(text.trim())) throw new InputError('An executed transaction needs no preview.');
  const given = parseTransaction(text);
  const { sender, gasOwner: owner } = partiesOf(given, account);
  const bytes = sender === given.sender ? given.bytes : null;
  const transaction = { ...given, bytes, sender, gas: { ...given.gas, owner } };
  const predicted = simulationOf(lookup, transaction).then((simulation) =>
    simulate(lookup.graphql, simulation, owner),
  );
  return outcomeOf(lookup, transaction, predicted, onEffects);
}

async function simulationOf(lookup: Lookup, transaction: Transaction): Promise<Simulation> {
  const { bytes, sender, gas } = transaction;
  const doGasSelection = !gas.payment?.length;
  if (bytes) return { transaction: { bcs: { value: base64.encode(bytes) } }, doGasSelection };
  if (sender === null) throw new InputError('It names no sender, and the node needs one.');
  const coinTypes = wantedCoinTypes(transaction);
  if (coinTypes.length > MAX_WANTED_COINS)
    throw new InputError('It asks the wallet for too many kinds of coin.');
  const ids = await keyed(listNames(transaction), (name) => lookup.resolveName(name));
  const idOf = (target: string): string => ids.get(target) ?? target;
  const coins = await keyed(coinTypes, async (type) => {
    const owned = await fetchOwnedCoins(lookup.graphql, sender, type.replace(/^[^:]+/, idOf));
    if (owned.length === 0) throw new InputError(`The sender has no coin of the type ${type}.`);
    return owned;
  });
  const expanded = expandIntents(transaction, (type) => coins.get(type) ?? []);
  return { transaction: toGrpcJson(expanded, idOf), doGasSelection };
}

async function keyed<Value>(keys: string[], read: (key: string) => Promise<Value>) {
  return new Map(await Promise.all(keys.map(async (key) => [key, await read(key)] as const)));
}

async function outcomeOf(
  lookup: Lookup,
  transaction: Transaction,
  reading: Promise<Effects>,
  onEffects?: (outcome: Outcome) => void,
): Promise<Outcome> {
  try {
    const likely = possibleCoins(transaction);
    const [effects, { found }] = await Promise.all([reading, readCoins(lookup, likely)]);
    onEffects?.({ ...effects, coins: found });
    const others = effects.balanceChanges.map(({ coinType }) => coinType);
    const more = await readCoins(
      lookup,
      others.filter((type) => !likely.includes(type)),
    );
    return { ...effects, coins: { ...found, ...more.found } };
  } catch (error) {
    return { status: 'unavailable', ...failureOf(error) };
  }
}
