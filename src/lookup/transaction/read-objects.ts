import { Fault } from '../../base/errors';
import { fetchBalances } from '../../services/balances';
import { fetchCoinMetadata } from '../../services/coin-metadata';
import type { GraphqlClient } from '../../services/graphql';
import { inBatches } from '../../services/in-batches';
import { fetchInputObjects } from '../../services/input-objects';
import { fetchKinds, KINDS_BATCH } from '../../services/sui-objects';
import { fetchSuinsNames } from '../../services/suins-names';
import { knownCoin } from '../../sui/known-coins';
import { reservedAmount } from '../../sui/transaction/object-reference';
import { isName } from '../../sui/transaction/targets';
import type { ObjectReference, Transaction } from '../../sui/transaction/transaction';
import { fullName } from '../../sui/values/move-type';
import type { Dossier } from './dossier';

/** Sui takes 2,048 inputs and 256 gas coins. */
const MAX_OBJECTS = 2304;
/** Past these, an address has no label, and a coin is shown by its type and in its smallest unit. */
const MAX_ADDRESSES = 100;
const MAX_COINS = 50;

/** Two round trips at most: the objects, and then the balances and labels that they bring up. */
export async function readObjects(graphql: GraphqlClient, dossier: Dossier): Promise<void> {
  const wasMissing = dossier.lacks('objects');
  const objects = dossier.read('objects', async () => {
    const { inputs, items } = referencesOf(dossier);
    const wanted = new Map([...items, ...inputs].map((it) => [it.objectId, it]));
    const { found, fault } = await fetchInputObjects(
      graphql,
      [...wanted.values()].slice(-MAX_OBJECTS),
    );
    dossier.addObjects(Object.values(found));
    if (fault) throw fault;
    // A node's index lags, and a dapp often uses what its last transaction has just made.
    if (!dossier.evidence.executed && inputs.some(({ objectId }) => !found[objectId]))
      throw new Fault('network', 'The Sui node does not have every object that it takes in.');
  });
  // Both are on their way from the start, and are read again where the objects came late.
  const after = (work: () => Promise<void>) => () => objects.then(work);
  if (wasMissing) dossier.reopen('balances', 'labels');
  await Promise.all([
    dossier.read(
      'balances',
      after(() => readBalances(graphql, dossier)),
    ),
    dossier.read(
      'labels',
      after(() => readLabels(graphql, dossier)),
    ),
    objects,
  ]);
}

function referencesOf(dossier: Dossier): Record<'inputs' | 'items', ObjectReference[]> {
  const { inputs, gas } = dossier.transaction;
  const items = dossier.explanation().mentions.items.map((objectId) => {
    return { objectId, version: null, digest: null };
  });
  const all = [...(gas.payment ?? []), ...inputs.filter((input) => input.kind === 'object')];
  return { inputs: all.filter((reference) => reservedAmount(reference) === null), items };
}

/** Today's balance says nothing of a transaction that has run. */
async function readBalances(graphql: GraphqlClient, dossier: Dossier): Promise<void> {
  const { evidence } = dossier;
  const { transaction, mentions } = dossier.explanation();
  if (transaction.signer === null || evidence.executed) return;
  const types = mentions.spent.slice(0, MAX_COINS);
  const { found, fault } = await fetchBalances(graphql, transaction.signer, types);
  const totals = Object.entries(found).map(([type, { totalBalance }]) => [type, totalBalance]);
  if (totals.length > 0)
    evidence.balances = { ...evidence.balances, ...Object.fromEntries(totals) };
  if (fault) throw fault;
}

async function readLabels(graphql: GraphqlClient, dossier: Dossier): Promise<void> {
  const { evidence } = dossier;
  const addresses = dossier.explanation().mentions.addresses.slice(0, MAX_ADDRESSES);
  const [names, kinds] = await Promise.all([
    fetchSuinsNames(graphql, addresses),
    inBatches(addresses, KINDS_BATCH, async (batch) =>
      (await fetchKinds(graphql, batch)).map((kind, at) => [batch[at] ?? '', kind]),
    ),
    readCoins(graphql, dossier),
  ]);
  evidence.names = { ...evidence.names, ...names.found };
  evidence.packageAddresses = addresses.filter((address) => kinds.found[address] === 'package');
  const fault = names.fault ?? kinds.fault;
  if (fault) throw fault;
}

/** Reads the symbols and decimals of the coins that have none yet. Throws a `Fault`. */
export async function readCoins(graphql: GraphqlClient, dossier: Dossier): Promise<void> {
  const { evidence, askedCoins } = dossier;
  const moved = dossier.explanation().mentions.coins.map(({ type }) => type);
  const wanted = [...new Set([...moved, ...possibleCoins(dossier.transaction)])]
    .filter((type) => !knownCoin(type) && !askedCoins.has(type))
    .slice(0, MAX_COINS);
  const { found, fault } = await fetchCoinMetadata(graphql, wanted);
  evidence.coins = { ...evidence.coins, ...found };
  if (fault) throw fault;
  for (const type of wanted) askedCoins.add(type);
}

/** The type arguments that could be coins. What a swap gives back is nearly always among them. */
function possibleCoins({ commands }: Transaction): string[] {
  return commands
    .flatMap((command) => (command.kind === 'MoveCall' ? command.typeArguments : []))
    .flatMap(({ type }) =>
      type?.kind === 'datatype' && type.typeArguments.length === 0 ? [fullName(type)] : [],
    )
    .filter((type) => !isName(type));
}
