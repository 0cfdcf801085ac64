import { bcs } from '@mysten/sui/bcs';
import { deriveDynamicFieldID } from '@mysten/sui/utils';
import * as v from 'valibot';
import { base64Bytes } from '../base/base64';
import { Fault } from '../base/errors';
import { parsePackageInfo, type PackageInfo } from '../provenance/package-info';
import type { GitInfo } from '../provenance/publish/listing-edit';
import type { ObjectReference } from '../provenance/publish/registry-calls';
import { parseMoveObject } from '../sui/move-object';
import { owningAddress } from '../sui/owner';
import { Base64, Digest, Id, Version } from '../sui/schemas';
import type { GraphqlClient } from './graphql';

const FIELDS = 'address version digest objectBcs';
const Stored = v.object({ address: Id, version: Version, digest: Digest, objectBcs: Base64 });
type Stored = v.InferOutput<typeof Stored>;

const text = bcs.string();
const GitField = bcs.struct('Field<u64, GitInfo>', {
  id: bcs.Address,
  version: bcs.u64(),
  value: bcs.struct('GitInfo', { repository: text, path: text, tag: text }),
});
const Coin = bcs.struct('Coin', { id: bcs.Address, balance: bcs.u64() });

export interface LiveListing extends PackageInfo {
  reference: ObjectReference;
  /** Null where no address owns it. */
  owner: string | null;
  git: GitInfo | null;
}

/** A PackageInfo and one version's git info, from the chain: the registry's API lags behind it. */
export async function fetchListing(
  graphql: GraphqlClient,
  packageInfoId: string,
  version: number,
): Promise<LiveListing> {
  const stored = await fetchStored(graphql, packageInfoId);
  if (!stored)
    throw new Fault('inconsistent-data', `The Sui node has no PackageInfo ${packageInfoId}.`);
  const bytes = base64Bytes(stored.objectBcs);
  const info = parsePackageInfo(bytes);
  const key = bcs.u64().serialize(version).toBytes();
  const field = await fetchStored(graphql, deriveDynamicFieldID(info.gitTable, 'u64', key));
  return {
    ...info,
    reference: referenceOf(stored),
    owner: owningAddress(parseMoveObject(bytes)?.owner),
    git: field && GitField.parse(contentsOf(field)).value,
  };
}

export interface GasCoins {
  price: bigint;
  /** The first 50 that the node lists, largest first. */
  coins: { reference: ObjectReference; balance: bigint }[];
}

export async function fetchGasCoins(graphql: GraphqlClient, owner: string): Promise<GasCoins> {
  const { epoch, objects } = await graphql.query(
    {
      name: 'GasCoins',
      parameters: '$owner: SuiAddress!',
      selection: `epoch { referenceGasPrice }
        objects(first: 50, filter: { owner: $owner, type: "0x2::coin::Coin<0x2::sui::SUI>" }) {
          nodes { ${FIELDS} } }`,
      schema: v.object({
        epoch: v.object({ referenceGasPrice: v.pipe(v.string(), v.regex(/^\d{1,12}$/)) }),
        objects: v.object({ nodes: v.array(Stored) }),
      }),
    },
    { owner },
  );
  const coins = objects.nodes.map((coin) => ({
    reference: referenceOf(coin),
    balance: BigInt(Coin.parse(contentsOf(coin)).balance),
  }));
  return {
    price: BigInt(epoch.referenceGasPrice),
    coins: coins.sort((a, b) => Number(b.balance - a.balance)),
  };
}

async function fetchStored(graphql: GraphqlClient, id: string): Promise<Stored | null> {
  const { object } = await graphql.query(
    {
      name: 'ListingObject',
      parameters: '$id: SuiAddress!',
      selection: `object(address: $id) { ${FIELDS} }`,
      schema: v.object({ object: v.nullable(Stored) }),
    },
    { id },
  );
  if (!object || object.address === id) return object;
  throw new Fault('inconsistent-data', `The Sui node returned another object for ${id}.`);
}

function referenceOf({ address, version, digest }: Stored): ObjectReference {
  return { objectId: address, version, digest };
}

function contentsOf({ objectBcs }: Stored): Uint8Array {
  return parseMoveObject(base64Bytes(objectBcs))?.contents ?? new Uint8Array();
}
