import { base64Bytes } from '../base64';
import { Fault } from '../errors';
import { packageClaim } from '../provenance/claim';
import { parsePackageInfo } from '../provenance/package-info';
import type { GraphqlClient } from '../services/graphql';
import { fetchObjectHistory } from '../services/sui-objects';
import type { Evidence } from '../verify/evidence';
import { singleFlight } from './single-flight';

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

const MAX_PAGES = 50;

/** Each release overwrites the last one's provenance, which lives on in earlier object versions. */
export function createHistory(graphql: GraphqlClient): History {
  // A timeline asks for every version of a lineage at once, and they all read the same pages.
  const shared = singleFlight<{ states: (State | null)[]; older: string | null }>(3000);

  async function fetchPage(id: string, before: string | null): ReturnType<typeof shared> {
    const { states, older } = await fetchObjectHistory(graphql, id, before);
    const read = ({ version, objectBcs }: (typeof states)[number]): State | null => {
      if (objectBcs === null) return null;
      const info = parsePackageInfo(base64Bytes(objectBcs));
      if (info.id !== id)
        throw new Fault('inconsistent-data', 'The node returned another PackageInfo.');
      return { objectVersion: version, metadata: info.metadata };
    };
    return { states: states.map(read), older };
  }

  return async (id, today, transaction) => {
    const found: State[] = [];
    let gap = false;
    let before: string | null = null;
    for (let count = 0; count < MAX_PAGES; count++) {
      const cursor: string | null = before;
      const page = await shared(`${id}/${today}/${cursor}`, () => fetchPage(id, cursor));
      for (const state of page.states) {
        if (state === null) gap = true;
        else if (packageClaim(state.metadata)?.transaction === transaction) found.push(state);
        else if (found.length > 0) return { states: found, whole: !gap };
      }
      if (page.older === null) break;
      before = page.older;
    }
    return { states: found, whole: false };
  };
}
