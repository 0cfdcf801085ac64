import type { Chain } from './chain';
import type { StoredObject, StoredTransaction } from './records';

/** What a service has not seen yet, or has forgotten. */
export interface Blindness {
  /** The last checkpoint that it has indexed. */
  checkpoint?: number;
  /** `hollow`: it keeps the digest and the time, but not the bytes. */
  prunedTransactions?: Map<string, 'absent' | 'hollow'>;
  prunedHistory?: boolean;
  genesisDigest?: string;
}

export type View = ReturnType<typeof viewOf>;

/** The chain as one service sees it. */
export function viewOf(chain: Chain, blindness: Blindness) {
  const checkpoint = blindness.checkpoint ?? chain.checkpoint;
  const seen = (record: { checkpoint: number }) => record.checkpoint <= checkpoint;
  const pruning = ({ digest, pruned }: StoredTransaction) =>
    blindness.prunedTransactions?.get(digest) ?? (pruned ? 'absent' : undefined);
  const known = (tx: StoredTransaction) => seen(tx) && pruning(tx) !== 'absent';

  function object(id: string): StoredObject | null {
    if ((chain.removedAt.get(id) ?? Infinity) <= checkpoint) return null;
    return chain.objects.get(id)?.findLast(seen) ?? null;
  }

  return {
    chain,
    checkpoint,
    genesisDigest: blindness.genesisDigest ?? chain.genesisDigest,
    object,
    liveObjects: () => [...chain.objects.keys()].sort().flatMap((id) => object(id) ?? []),
    children: (parent: string) =>
      (chain.children.get(parent) ?? []).toSorted().flatMap((id) => object(id) ?? []),

    versions(id: string): StoredObject[] {
      if (!blindness.prunedHistory) return chain.objects.get(id)?.filter(seen) ?? [];
      return [object(id)].filter((latest) => latest !== null);
    },

    /** Every version of the package that `id` is a version of. */
    lineage(id: string): StoredObject[] {
      const originalId = object(id)?.package?.originalId;
      return originalId ? chain.lineages.get(originalId)!.filter(seen) : [];
    },

    transaction(digest: string): StoredTransaction | null {
      const tx = chain.transactions.get(digest);
      return tx && known(tx) ? tx : null;
    },
    transactions: () => [...chain.transactions.values()].filter(known),
    isHollow: (tx: StoredTransaction) => pruning(tx) === 'hollow',
  };
}
