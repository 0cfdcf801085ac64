import { normalizeSuiAddress } from '@mysten/sui/utils';
import { GAS_PRICE } from '../chain/input-checks';
import { canonicalType } from '../chain/layouts';
import type { StoredObject } from '../chain/records';
import type { View } from '../chain/view';
import { addressNode } from './address';
import { readDigest } from './arguments';
import { connection, withinVersions } from './connection';
import { LIMITS, pageSizes, refusal } from './limits';
import { objectNode } from './object';
import { findPackage, packageNode } from './package';
import { simulationNode } from './simulation';
import { checkpointNode, effectsNode, findTransactions, transactionNode } from './transaction';
import { findType } from './value';

export function queryNode(view: View) {
  const object = (key) => objectNode(view, findObject(view, key));
  const movePackage = (key) => packageNode(view, findPackage(view, key));
  const known = (digest: string) => view.transaction(readDigest(digest));
  const transaction = (digest: string) => known(digest) && transactionNode(view, digest);
  const effects = (digest: string) => effectsNode(view, known(digest));
  const type = (text: string) => findType(view, text);
  return {
    chainIdentifier: view.genesisDigest,
    address: ({ address }) => addressNode(view, address),
    multiGetAddresses: ({ keys }) => keys.map(({ address }) => addressNode(view, address)),
    epoch: { referenceGasPrice: String(GAS_PRICE) },
    simulateTransaction: (args) => simulationNode(view, args),
    checkpoint: ({ sequenceNumber = view.checkpoint }) => checkpointNode(view, sequenceNumber),

    object,
    multiGetObjects: ({ keys }) => keys.map(object),
    objectVersions: connection(
      (args) => view.versions(args.address).filter(withinVersions(args)),
      (version) => objectNode(view, version),
    ),
    objects: connection(
      ({ filter }) => findObjects(view, filter),
      (found) => objectNode(view, found),
    ),

    package: movePackage,
    multiGetPackages: ({ keys }) => keys.map(movePackage),
    packageVersions: connection(
      (args) => view.lineage(args.address).filter(withinVersions(args)),
      (version) => packageNode(view, version),
    ),

    transaction: ({ digest }) => transaction(digest),
    multiGetTransactions: ({ keys }) => keys.map(transaction),
    transactionEffects: ({ digest }) => effects(digest),
    multiGetTransactionEffects: ({ keys }) => keys.map(effects),
    transactions: connection(
      ({ filter }) => findTransactions(view, filter),
      ({ digest }) => transactionNode(view, digest),
    ),

    coinMetadata({ coinType }) {
      const [found] = findObjects(view, { type: `0x2::coin::CoinMetadata<${coinType}>` });
      const fields = found?.move!.json();
      return found ? { ...objectNode(view, found), ...fields, iconUrl: fields.icon_url } : null;
    },

    type: (args) => type(args.type),
    multiGetTypes: ({ keys }) => keys.map(type),
    serviceConfig: {
      ...LIMITS,
      maxPageSize: ({ field }) => pageSizes(field).max,
      defaultPageSize: ({ field }) => pageSizes(field).usual,
      availableRange: {
        first: checkpointNode(view, 0),
        last: checkpointNode(view, view.checkpoint),
      },
    },
  };
}

function findObject(view: View, { address, ...bounds }): StoredObject | null {
  if (Object.keys(bounds).length > 1) {
    throw refusal(
      'At most one of a version, a root version, or a checkpoint bound can be specified',
    );
  }
  const { version, rootVersion, atCheckpoint } = bounds;
  if (atCheckpoint !== undefined) {
    if (atCheckpoint > view.checkpoint) throw refusal(`Checkpoint ${atCheckpoint} in the future`);
    return view.chain.view({ checkpoint: atCheckpoint }).object(address);
  }
  if (version === undefined && rootVersion === undefined) return view.object(address);
  const fits = (o: StoredObject) => o.version === version || o.version <= rootVersion;
  return view.versions(address).findLast(fits) ?? null;
}

export function findObjects(view: View, { type, owner, ownerKind }): StoredObject[] {
  if (!type && !owner) throw refusal("Object filter needs a 'type' or an 'owner'");
  const wanted = type?.includes('<')
    ? canonicalType(type)
    : type?.replace(/^0x\w+/, (address: string) => normalizeSuiAddress(address));
  const ofType = (actual = '') =>
    actual === wanted || actual.startsWith(`${wanted}<`) || actual.startsWith(`${wanted}::`);
  const kinds = { OBJECT: 'ObjectOwner', SHARED: 'Shared', IMMUTABLE: 'Immutable' };
  const kind = kinds[ownerKind] ?? (owner && 'AddressOwner');
  return view
    .liveObjects()
    .filter((o) => !type || ofType(o.move?.type))
    .filter((o) => !kind || (owner ? o.owner[kind] === owner : o.owner[kind]));
}
