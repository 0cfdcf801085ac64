import type { Facts } from '../../movements/facts';
import { followTransaction } from '../../movements/follow';
import type { Movements } from '../../movements/movements';
import { fetchInputObjects } from '../../services/input-objects';
import { fetchSuinsNames } from '../../services/suins-names';
import { reservedAmount } from '../../sui/transaction/object-reference';
import type { ObjectReference, Transaction } from '../../sui/transaction/transaction';
import type { Lookup } from '../lookup';
import { possibleCoins, readCoins } from './coin-labels';
import type { MovementsView } from './views';

/** Sui takes 2,048 inputs and 256 gas coins. */
const MAX_OBJECTS = 2304;
const MAX_NAMES = 100;

type Inputs = Omit<MovementsView, keyof Movements>;

/** What moves, with no request made. */
export function bytesAlone(transaction: Transaction, account: string | null): MovementsView {
  const nothing = { objects: {}, coins: {}, names: {}, objectsProblem: null };
  return movementsView(transaction, { ...nothing, objectsState: 'not-asked' }, { account });
}

export function movementsView(
  transaction: Transaction,
  inputs: Inputs,
  facts: Facts,
): MovementsView {
  return { ...followTransaction(transaction, { ...facts, objects: inputs.objects }), ...inputs };
}

/** Two round trips at most: the objects, and then the coins and addresses that they bring up. */
export async function readInputs(
  lookup: Lookup,
  transaction: Transaction,
  account: string | null,
): Promise<Inputs> {
  const objects = await fetchInputObjects(lookup.graphql, referencesOf(transaction));
  const moved = followTransaction(transaction, { account, objects: objects.found });
  const held = [...moved.sends, ...moved.reach, ...Object.values(objects.found)];
  const coinTypes = held.flatMap(({ coinType }) => coinType ?? []);
  const [coins, names] = await Promise.all([
    readCoins(lookup, [...coinTypes, ...possibleCoins(transaction)]),
    fetchSuinsNames(lookup.graphql, strangersIn(moved).slice(0, MAX_NAMES)),
  ]);
  return {
    objects: objects.found,
    coins: coins.found,
    names: names.found,
    objectsState: 'read',
    objectsProblem: objects.problem ?? coins.problem ?? names.problem,
  };
}

function referencesOf({ inputs, gas }: Transaction): ObjectReference[] {
  const all = [...(gas.payment ?? []), ...inputs.filter((input) => input.kind === 'object')];
  const objects = all.filter((reference) => reservedAmount(reference) === null);
  return [...new Map(objects.map((it) => [it.objectId, it])).values()].slice(0, MAX_OBJECTS);
}

function strangersIn({ signer, gas, sends, reach }: Movements): string[] {
  const all = [
    gas.owner,
    ...sends.flatMap(({ from, to }) => [to, from]),
    ...reach.flatMap(({ from, validator }) => [validator, from]),
  ];
  return [...new Set(all)].filter((address) => address !== null).filter((it) => it !== signer);
}
