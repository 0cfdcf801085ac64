import { base64Bytes } from '../../base/base64';
import { Fault } from '../../base/errors';
import { singleFlight } from '../../base/single-flight';
import { packageClaim } from '../../provenance/claim';
import { parsePackageInfo } from '../../provenance/package-info';
import type { GraphqlClient } from '../../services/graphql';
import { pagesOf, type Page } from '../../services/paging';
import { objectHistory } from '../../services/sui-objects';
import type { Evidence } from '../../verify/evidence';

type State = NonNullable<Evidence['history']>;

export interface EarlierClaims {
  /** The states of the PackageInfo that named the transaction, newest first. */
  states: State[];
  /** Whether the state before them was seen too, so that none of them can be missing. */
  whole: boolean;
}

/** `today` is the transaction that the record names now: a new release makes old pages useless. */
export type History = (
  packageInfoId: string,
  today: string,
  transaction: string,
) => Promise<EarlierClaims>;

const MAX_STATES = 1000;

/** Long enough for every version of a long lineage to get its turn. */
const HOLD_MS = 30_000;

/** Null where the node has pruned the state. */
type Claimed = { state: State; transaction: string | null } | null;

/** Each release overwrites the last one's provenance, which lives on in earlier object versions. */
export function createHistory(graphql: GraphqlClient): History {
  // A timeline asks for every version of a lineage at once, and they all read the same pages.
  const shared = singleFlight<Page<Claimed>>(HOLD_MS);

  return async (id, today, transaction) => {
    const listing = objectHistory(graphql, id);
    const read = (cursor: string | null): Promise<Page<Claimed>> =>
      shared(`${id}/${today}/${cursor}`, async () => {
        const { items, next } = await listing.read(cursor);
        return { items: items.map((item) => readState(id, item.version, item.objectBcs)), next };
      });
    const found: State[] = [];
    let [gap, seen] = [false, 0];
    for await (const { items } of pagesOf({ ...listing, read })) {
      for (const item of items) {
        if (item === null) gap = true;
        else if (item.transaction === transaction) found.push(item.state);
        else if (found.length > 0) return { states: found, whole: !gap };
      }
      if ((seen += items.length) >= MAX_STATES) break;
    }
    return { states: found, whole: false };
  };
}

function readState(id: string, objectVersion: number, objectBcs: string | null): Claimed {
  if (objectBcs === null) return null;
  const { id: actual, metadata } = parsePackageInfo(base64Bytes(objectBcs));
  if (actual !== id) throw new Fault('inconsistent-data', 'The node returned another PackageInfo.');
  const transaction = packageClaim(metadata)?.transaction ?? null;
  return { state: { objectVersion, metadata }, transaction };
}
