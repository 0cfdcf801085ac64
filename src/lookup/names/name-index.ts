import type { NameLink } from '../../provenance/app-record';
import type { MvrClient } from '../../services/mvr';
import { parseName } from '../../sui/names';
import type { Store } from '../cache/store';
import { typedStore } from '../cache/typed-store';
import { scanNames, type IndexRow, type ScannedPage } from './scan';

/**
 * Names by package. The publishing action sets no default name, so the registry's reverse
 * resolution misses exactly the packages that carry provenance.
 */
export interface NameIndex {
  /** The names of a lineage in the last whole index, however old. It never asks the registry. */
  known(lineage: string[]): Promise<string[]>;
  /** Starts a scan in the background if the index is older than `notBefore`. */
  keepFresh(notBefore: number): void;
  /** Waits for a scan to meet the lineage, or to end. Throws a `Fault` if it cannot go on. */
  firstFound(lineage: string[], notBefore: number): Promise<string[]>;
  /** Waits for a whole index that is no older than `notBefore`. Only this can show "no name". */
  whole(lineage: string[], notBefore: number): Promise<{ names: string[]; asOf: number }>;
}

interface Index {
  startedAt: number;
  rows: IndexRow[];
  names: Map<string, string[]>;
}

interface Scan {
  index: Index;
  /** Settles when the next page is in. */
  step: Promise<void>;
  /** It reached the last page. */
  ended: boolean;
}

const emptyIndex = (): Index => ({ startedAt: -Infinity, rows: [], names: new Map() });

function extend(index: Index, { startedAt, rows }: Pick<Index, 'startedAt' | 'rows'>): Index {
  index.startedAt = startedAt;
  for (const row of rows) {
    const [name, , originalId] = row;
    index.rows.push(row);
    const names = index.names.get(originalId);
    if (names) names.push(name);
    else index.names.set(originalId, [name]);
  }
  return index;
}

function withUnlisted(index: Index, links: NameLink[]): Index {
  const listed = new Set(index.rows.map(([name]) => name));
  const rows = links
    .filter(({ name }) => !listed.has(name) && parseName(name))
    .map(({ name, packageId }): IndexRow => [name, '', packageId]);
  return extend(index, { startedAt: index.startedAt, rows });
}

const namesOf = (index: Index, lineage: string[]): string[] =>
  lineage.flatMap((id) => index.names.get(id) ?? []);

export interface NameIndexOptions {
  mvr: MvrClient;
  store: Store;
  scope: string;
  /** The newest names on the chain itself, which the registry's API lacks while it lags. */
  recentLinks(): Promise<NameLink[]>;
}

export function createNameIndex({ mvr, store, scope, recentLinks }: NameIndexOptions): NameIndex {
  const saved = typedStore<Pick<Index, 'startedAt' | 'rows'>>(store, `${scope}/index`);
  const pages = typedStore<ScannedPage>(store, `${scope}/scan`);
  let current = emptyIndex();
  let loading: Promise<void> | undefined;
  let scan: Scan | null = null;

  const load = (): Promise<void> =>
    (loading ??= saved.get('whole').then((stored) => {
      if (stored) current = extend(emptyIndex(), stored);
    }));

  function startScan(notBefore: number): Scan {
    const known = new Map(current.rows.map((row) => [row[0], row]));
    const walk = scanNames({ mvr, pages, notBefore, known });
    // A second opinion: without it, the API's word stands.
    const recent = recentLinks().catch(() => []);
    const running: Scan = { index: emptyIndex(), step: Promise.resolve(), ended: false };
    const advance = (): void => {
      running.step = walk.next().then(
        async ({ done, value }) => {
          if (!done) {
            extend(running.index, value);
            return advance();
          }
          [current, scan] = [withUnlisted(running.index, await recent), null];
          running.ended = true;
          await saved.put('whole', { startedAt: current.startedAt, rows: current.rows });
        },
        (error: unknown) => {
          scan = null;
          throw error;
        },
      );
      // With nobody waiting, a fault just ends the scan; the next lookup resumes it.
      running.step.catch(() => {});
    };
    advance();
    return running;
  }

  async function scanUntil(notBefore: number, found: (partial: Index) => boolean): Promise<Index> {
    await load();
    while (current.startedAt < notBefore) {
      const running = (scan ??= startScan(notBefore));
      // Staying with one scan to its end means meeting its fault, even one that came between waits.
      while (!running.ended) {
        if (found(running.index)) return running.index;
        await running.step;
      }
    }
    return current;
  }

  return {
    async known(lineage) {
      await load();
      return namesOf(current, lineage);
    },
    keepFresh: (notBefore) => void scanUntil(notBefore, () => true),
    async firstFound(lineage, notBefore) {
      const index = await scanUntil(notBefore, (partial) => namesOf(partial, lineage).length > 0);
      return namesOf(index, lineage);
    },
    async whole(lineage, notBefore) {
      const index = await scanUntil(notBefore, () => false);
      return { names: namesOf(index, lineage), asOf: index.startedAt };
    },
  };
}
