import { base64 } from '@scure/base';
import { InputError } from '../../base/errors';
import { partiesOf } from '../../explain/ledger/parties';
import { listNames } from '../../explain/packages/used-packages';
import { fetchBalances } from '../../services/balances';
import { Refusal } from '../../services/graphql';
import { fetchOwnedCoins } from '../../services/owned-coins';
import { fetchEffects, simulate, type ReportedOutcome } from '../../services/transaction-effects';
import { SUI_TYPE } from '../../sui/known-coins';
import { expandIntents, wantedAmounts, type Funds } from '../../sui/transaction/expand-intents';
import { toBcs } from '../../sui/transaction/to-bcs';
import { toGrpcJson } from '../../sui/transaction/to-grpc';
import type { Transaction } from '../../sui/transaction/transaction';
import type { Lookup } from '../lookup';
import type { Dossier } from './dossier';
import { readCoins } from './read-objects';

const MAX_WANTED_COINS = 20;

/** Reads what an executed transaction did. */
export async function readEffects(lookup: Lookup, dossier: Dossier): Promise<void> {
  const { digest } = dossier.transaction;
  if (!dossier.evidence.executed || digest === null) return;
  await dossier.read('effects', async () =>
    add(dossier, await fetchEffects(lookup.graphql, digest)),
  );
}

/** Sends the transaction to the node, for its prediction. */
export function readPreview(lookup: Lookup, dossier: Dossier): Promise<void> {
  return dossier.read('preview', async () => add(dossier, await predict(lookup, dossier)));
}

/** An outcome can bring up coins that the transaction does not name. */
export async function readOutcomeCoins(lookup: Lookup, dossier: Dossier): Promise<void> {
  if (!dossier.evidence.outcome || dossier.lacks('labels')) return;
  dossier.reopen('labels');
  await dossier.read('labels', () => readCoins(lookup.graphql, dossier));
}

function add(dossier: Dossier, { outcome, before, after, layouts }: ReportedOutcome): void {
  const { evidence } = dossier;
  dossier.addObjects(before);
  const names = after.flatMap(({ id, name }) => (name ? [[id, name]] : []));
  const ofObjects = after.flatMap(({ type, layout }) => (type && layout ? [[type, layout]] : []));
  evidence.objectNames = { ...Object.fromEntries(names), ...evidence.objectNames };
  evidence.layouts = { ...Object.fromEntries(ofObjects), ...layouts };
  evidence.outcome = outcome;
}

async function predict(lookup: Lookup, { transaction: given, evidence }: Dossier) {
  const { sender, gasOwner: owner } = partiesOf(given, evidence.account ?? null);
  if (sender === null) throw new InputError('It names no sender, and the node needs one.');
  const bytes = sender === given.sender ? given.bytes : null;
  const transaction = await messageOf(lookup, {
    ...given,
    bytes,
    sender,
    gas: { ...given.gas, owner },
  });
  const doGasSelection = !given.gas.payment?.length;
  try {
    return await simulate(lookup.graphql, { transaction, doGasSelection });
  } catch (refusal) {
    if (!(refusal instanceof Refusal) || !doGasSelection) throw refusal;
    // An account with too little SUI for gas can still be shown what the rest would do.
    return simulate(lookup.graphql, { transaction, doGasSelection: false }).catch(() => {
      throw refusal;
    });
  }
}

/** The node takes whole bytes as they are, and fills in what JSON leaves out. */
async function messageOf(lookup: Lookup, transaction: Transaction & { sender: string }) {
  const bytes = transaction.bytes ?? toBcs(transaction);
  if (bytes) return { bcs: { value: base64.encode(bytes) } };
  const wanted = wantedAmounts(transaction);
  if (wanted.size > MAX_WANTED_COINS)
    throw new InputError('It asks the wallet for too many kinds of coin.');
  const ids = await keyed(listNames(transaction), (name) => lookup.resolveName(name));
  const idOf = (target: string): string => ids.get(target) ?? target;
  const funds = await keyed([...wanted.keys()], (type) =>
    readFunds(lookup, transaction.sender, type.replace(/^[^:]+/, idOf), wanted.get(type) ?? 0n),
  );
  const none: Funds = { addressBalance: 0n, coinIds: [] };
  return toGrpcJson(
    expandIntents(transaction, (type) => funds.get(type) ?? none),
    idOf,
  );
}

async function readFunds({ graphql }: Lookup, owner: string, type: string, wanted: bigint) {
  const [{ found, fault }, coinIds] = await Promise.all([
    fetchBalances(graphql, owner, [type]),
    fetchOwnedCoins(graphql, owner, type),
  ]);
  if (fault) throw fault;
  const addressBalance = BigInt(found[type]?.addressBalance ?? 0);
  // SUI can also come from a sponsor's gas coin.
  if (coinIds.length === 0 && addressBalance < wanted && type !== SUI_TYPE)
    throw new InputError(`The sender does not have enough of the coin ${type}.`);
  return { addressBalance, coinIds };
}

async function keyed<Value>(keys: string[], read: (key: string) => Promise<Value>) {
  return new Map(await Promise.all(keys.map(async (key) => [key, await read(key)] as const)));
}
