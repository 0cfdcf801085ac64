import { Fault } from '../base/errors';
import { readVersions } from '../lookup/facts/versions';
import type { Lookup } from '../lookup/lookup';
import { fetchChainId } from '../services/graphql';
import type { Background } from './task';

/** A rebuild can do without any of it, so a fault leaves a gap. */
export async function readBackground(lookup: Lookup, packageId: string): Promise<Background> {
  const [chainId, lineage] = await Promise.all([
    readChainId(lookup),
    readVersions(lookup, packageId).catch(unlessFault),
  ]);
  const versions = lineage?.versions ?? [];
  const time = versions.find((it) => it.packageId === packageId)?.publishedAt;
  return {
    chainId,
    originalId: versions.find(({ version }) => version === 1)?.packageId ?? null,
    publishedAt: time ? new Date(time).toISOString() : null,
  };
}

export async function readChainId({ network, graphql }: Lookup): Promise<string | null> {
  return network.chainId ?? fetchChainId(graphql).catch(unlessFault);
}

function unlessFault(error: unknown): null {
  if (error instanceof Fault) return null;
  throw error;
}
