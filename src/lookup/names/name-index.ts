import type { Store } from '../cache/store';
import { savedIndex, type IndexRow, type WholeIndex } from './saved-index';
import { scanNames, type ScanOptions } from './scan';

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

export interface NameIndexOptions extends Pick<ScanOptions, 'mvr' | 'recentLinks'> {
  store: Store;
  scope: string;
  /** The saved index answers nothing until a scan has brought it up to date. */
  checkSaved: boolean;
}

type NamesById = Map<string, Set<string>>;

interface Scan {
  names: NamesById;
  /** Settles when more rows are in, or the scan is over. */
  step: Promise<void>;
  ended: boolean;
}

function add(names: NamesById, rows: IndexRow[]): NamesById {
  for (const [name, , id] of rows) {
    if (id) names.set(id, (names.get(id) ?? new Set<string>()).add(name));
  }
  return names;
}

const namesOf = (names: NamesById, lineage: string[]): string[] =>
  lineage.flatMap((id) => [...(names.get(id) ?? [])]);

export function createNameIndex(options: NameIndexOptions): NameIndex {
  const { mvr, recentLinks, store, scope, checkSaved } = options;
  const { whole: saved, parts } = savedIndex(store, scope);
  let previous: WholeIndex | undefined;
  let current: { asOf: number; names: NamesById } = { asOf: -Infinity, names: new Map() };
  let loading: Promise<void> | undefined;
  let scan: Scan | null = null;

  function use({ asOf, rows }: WholeIndex): void {
    current = { asOf, names: add(new Map(), rows) };
  }

  const load = (): Promise<void> =>
    (loading ??= saved.get('whole').then((stored) => {
      previous = stored;
      if (stored && !checkSaved) use(stored);
    }));

  function startScan(notBefore: number): Scan {
    let wake = (): void => {};
    const found = (rows: IndexRow[]): void => {
      add(running.names, rows);
      const waiting = wake;
      running.step = nextStep();
      waiting();
    };
    const outcome = scanNames({ mvr, recentLinks, parts, previous, notBefore, found })
      .then(async (index) => {
        // Saved first: the command line exits as soon as it has its answer.
        await saved.put('whole', index);
        use((previous = index));
        running.ended = true;
      })
      .finally(() => (scan = null));
    function nextStep(): Promise<void> {
      const step = Promise.race([outcome, new Promise<void>((resolve) => (wake = resolve))]);
      // With nobody waiting, a fault just ends the scan; the next lookup resumes it.
      step.catch(() => {});
      return step;
    }
    const running: Scan = { names: new Map(), step: nextStep(), ended: false };
    return running;
  }

  async function scanUntil(
    notBefore: number,
    enough: (partial: NamesById) => boolean,
  ): Promise<NamesById> {
    await load();
    while (current.asOf < notBefore) {
      const running = (scan ??= startScan(notBefore));
      // Staying with one scan to its end means meeting its fault, even one that came between waits.
      do {
        if (enough(running.names)) return running.names;
        await running.step;
      } while (!running.ended);
    }
    return current.names;
  }

  return {
    async known(lineage) {
      await load();
      return namesOf(current.names, lineage);
    },
    keepFresh: (notBefore) => void scanUntil(notBefore, () => true),
    async firstFound(lineage, notBefore) {
      const names = await scanUntil(notBefore, (partial) => namesOf(partial, lineage).length > 0);
      return namesOf(names, lineage);
    },
    async whole(lineage, notBefore) {
      await scanUntil(notBefore, () => false);
      return { names: namesOf(current.names, lineage), asOf: current.asOf };
    },
  };
}
