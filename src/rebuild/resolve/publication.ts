import { PUBLIC_CHAIN_IDS } from '../../sui/ids';
import type { Linkage } from '../../sui/package';
import type { PublishRecord } from './lock';
import { addressOf, UNPUBLISHED, type Described, type SourcePackage } from './package';

export interface Publication {
  originalId: string;
  packageId: string;
}

/** The chain that a package is on, and what its files call that chain. */
export interface Environment {
  name: string;
  chainId: string | null;
  /** The compiler that the files record for it. */
  compiler: string | null;
}

const PUBLIC = new Map<string, string>(Object.entries(PUBLIC_CHAIN_IDS));

/**
 * One chain can have several environments, as `mainnet` and `mainnet_beta`, so the one that records
 * this very package comes first. A private chain that the files do not name is built as mainnet.
 */
export function environmentOf(
  { manifest, lock }: Described,
  chain: { network: string; chainId: string | null; ids: string[] },
): Environment {
  const chainId = chain.chainId ?? PUBLIC.get(chain.network) ?? null;
  const recording = chain.ids.flatMap((id) =>
    lock.records.filter((it) => [it.packageId, it.originalId].map(addressOf).includes(id)),
  );
  const declared = [...PUBLIC, ...Object.entries(manifest.environments)];
  const mentioned = [...lock.pinned.keys(), ...lock.records.map((it) => it.environment)];
  const [name = 'mainnet'] = [
    ...recording.map((it) => it.environment),
    ...[
      ...declared.flatMap(([each, id]) => (id === chainId ? each : [])),
      ...lock.records.flatMap((it) => (chainId && it.chainId === chainId ? it.environment : [])),
    ].sort((a, b) => Number(mentioned.includes(b)) - Number(mentioned.includes(a))),
    ...mentioned.filter((each) => each === chain.network),
  ];
  const record = lock.records.find((it) => it.environment === name);
  return {
    name,
    chainId: record?.chainId ?? new Map(declared).get(name) ?? chainId,
    compiler: record?.compiler ?? lock.compiler,
  };
}

/**
 * Where a dependency's own files say that it was published. Sui reads `Published.toml`, then the
 * lock file, then the manifest. They can disagree, and then the one that the chain links is right.
 */
export function publicationOf(
  { manifest, lock, self }: SourcePackage,
  { name, chainId }: Pick<Environment, 'name' | 'chainId'>,
  linkage: Linkage[],
): Publication | null {
  const isOnChain = (it: PublishRecord): boolean => !it.chainId || it.chainId === chainId;
  const originalId = (self && manifest.addresses?.[self]) ?? '';
  const inOrder = [
    ...lock.records.filter((it) => it.environment === name && isOnChain(it)),
    ...lock.records.filter((it) => it.chainId && isOnChain(it)),
    { originalId, packageId: manifest.package['published-at'] ?? originalId },
  ].flatMap(parsePublication);
  const isLinked = (it: Publication): boolean =>
    linkage.some((link) => link.originalId === it.originalId);
  return (
    [...inOrder, ...lock.records.flatMap(parsePublication)].find(isLinked) ?? inOrder[0] ?? null
  );
}

export function parsePublication(written: Publication): Publication[] {
  const [originalId, packageId] = [written.originalId, written.packageId].map(addressOf);
  if (!originalId || originalId === UNPUBLISHED) return [];
  return [
    { originalId, packageId: packageId && packageId !== UNPUBLISHED ? packageId : originalId },
  ];
}
