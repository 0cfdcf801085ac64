import { fetchBalances } from '../../services/balances';
import { fetchCoinMetadata } from '../../services/coin-metadata';
import { fetchHeldObjects } from '../../services/held-objects';
import { fetchLineage } from '../../services/lineage';
import { fetchGasCoins, fetchListing } from '../../services/listing-objects';
import { fetchLastTransactions } from '../../services/object-transactions';
import { fetchOwnedCoins } from '../../services/owned-coins';
import { fetchTransactionBytes, objectHistory } from '../../services/sui-objects';
import { fetchEffects, simulate } from '../../services/transaction-effects';
import { SUI_TYPE } from '../../sui/known-coins';
import { parseTransaction } from '../../sui/transaction/parse-transaction';
import { toGrpcJson } from '../../sui/transaction/to-grpc';
import { UPGRADE_CAP_TYPE } from '../../sui/upgrade-cap';
import { fetchCap, fetchLiveObject, fetchRelease } from '../authority/cap-queries';
import { findWrappedCap } from '../authority/find-wrapper';
import { fetchCoinRecords } from '../coins/coin-records';
import { readAccount } from '../holders/read-account';
import type { Lookup } from '../lookup';
import { readCoinClaims, readDisplay, readTemplates } from '../objects/read-display';
import { readObject } from '../objects/read-object';
import { readType } from '../objects/read-type';
import { fails, holds } from './finding';
import type { Probe, Published } from './probe';
import { NO_SAMPLE } from './sample-probes';

/** A probe that holds if each of its requests is answered whole, in the shape that we read. */
function requests(
  id: string,
  title: string,
  send: (lookup: Lookup, sample: Published) => Promise<unknown>,
): Probe {
  return {
    id,
    title,
    after: ['old-transactions'],
    run: async ({ lookup, published }) =>
      published ? send(lookup, published).then(() => holds()) : NO_SAMPLE,
  };
}

/** It reads and moves nothing, and the node pays for it with a coin of its own making. */
const EMPTY_CALL = {
  MoveCall: { package: '0x1', module: 'option', function: 'none', typeArguments: ['u8'] },
};

const transactionsProbe = requests(
  'transactions',
  'Reading transactions and their effects',
  async (lookup, sample) => {
    const { digest, packageId } = sample;
    await fetchLineage(lookup.graphql, packageId);
    await fetchTransactionBytes(lookup.graphql, digest);
    await fetchEffects(lookup.graphql, digest);
  },
);

const capsProbe = requests(
  'caps',
  'Following upgrade caps',
  async ({ graphql }, { digest, packageId }) => {
    const { caps } = await fetchRelease(graphql, digest, packageId);
    const id = caps[0]?.cap.id ?? packageId;
    await fetchCap(graphql, id);
    await fetchHeldObjects(graphql, [id]);
    await fetchLastTransactions(graphql, 'CapFate', id, 1);
    await findWrappedCap(graphql, [id], () => false);
  },
);

const accountsProbe = requests(
  'accounts',
  'Reading accounts',
  async ({ graphql }, { transaction: { sender } }) => {
    await readAccount(graphql, sender);
    await fetchOwnedCoins(graphql, sender, SUI_TYPE);
    await fetchGasCoins(graphql, sender);
    const { fault } = await fetchBalances(graphql, sender, [SUI_TYPE]);
    if (fault) throw fault;
  },
);

const coinsProbe = requests('coins', 'Reading coins', async (lookup) => {
  await fetchCoinMetadata(lookup.graphql, [SUI_TYPE]);
  await readCoinClaims(lookup, SUI_TYPE);
  await fetchCoinRecords(lookup.graphql, SUI_TYPE);
});

const objectsProbe: Probe = {
  id: 'objects',
  title: "Reading objects, types and the registry's history",
  after: ['old-transactions', 'resolution'],
  async run({ lookup, names: [name] }) {
    const id = name && (await lookup.mvr.nameRecord(name, null))?.package_info?.id;
    if (!id) return NO_SAMPLE;
    await fetchListing(lookup.graphql, id, 1);
    await fetchLiveObject(lookup.graphql, id);
    await objectHistory(lookup.graphql, id).read(null);
    await readDisplay(lookup, id);
    await readTemplates(lookup, (await readObject(lookup, id)).type);
    await readType(lookup, UPGRADE_CAP_TYPE);
    return holds();
  },
};

const previewProbe: Probe = {
  id: 'preview',
  title: 'Previewing a transaction',
  after: ['old-transactions'],
  async run({ lookup, published }) {
    if (!published) return NO_SAMPLE;
    const { sender } = published.transaction;
    const json = JSON.stringify({ version: 2, sender, inputs: [], commands: [EMPTY_CALL] });
    const transaction = toGrpcJson(parseTransaction(json), (target) => target);
    const { error } = await simulate(lookup.graphql, { transaction, doGasSelection: false });
    return error ? fails(`It predicts a failure: ${error.message}`) : holds();
  },
};

export const REQUEST_PROBES = [
  transactionsProbe,
  capsProbe,
  accountsProbe,
  coinsProbe,
  objectsProbe,
  previewProbe,
];
