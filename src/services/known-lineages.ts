import type { LineageEntry } from '../verify/evidence';
import type { GraphqlClient } from './graphql';

/**
 * The lineages that one node has lately listed. A lineage only grows at its end, so each of its
 * versions need only ask what came after these, and still learns of a new upgrade.
 */
export interface KnownLineages {
  /** Empty for a package that is in none. */
  of(packageId: string): LineageEntry[];
  keep(lineage: LineageEntry[]): void;
  /** Joins the reading of this lineage that is under way, or starts one. */
  reading(originalId: string, read: () => Promise<LineageEntry[]>): Promise<LineageEntry[]>;
}

/** A shorter one costs no more to read again. */
const FEWEST_VERSIONS = 6;
const MOST_KEPT = 8;
const KEPT_MS = 60_000;

const byNode = new WeakMap<GraphqlClient, KnownLineages>();

export function knownLineages(graphql: GraphqlClient): KnownLineages {
  const known = byNode.get(graphql) ?? createKnownLineages();
  byNode.set(graphql, known);
  return known;
}

function createKnownLineages(): KnownLineages {
  let kept: { lineage: LineageEntry[]; ids: Set<string>; until: number }[] = [];
  const readings = new Map<string, Promise<LineageEntry[]>>();
  return {
    of: (id) => kept.find(({ ids, until }) => ids.has(id) && until > Date.now())?.lineage ?? [],
    keep(lineage) {
      const [original] = lineage;
      // A gap or a missing digest may be a passing fault, which the next reading would mend.
      const sound = lineage.every((entry, at) => entry.version === at + 1 && entry.transaction);
      if (!original || !sound || lineage.length < FEWEST_VERSIONS) return;
      const ids = new Set(lineage.map(({ packageId }) => packageId));
      const others = kept.filter((other) => !other.ids.has(original.packageId));
      kept = [{ lineage, ids, until: Date.now() + KEPT_MS }, ...others].slice(0, MOST_KEPT);
    },
    reading(originalId, read) {
      const reading = readings.get(originalId) ?? read().finally(() => readings.delete(originalId));
      readings.set(originalId, reading);
      return reading;
    },
  };
}
