import { failureOf } from '../../base/errors';
import { singleFlight } from '../../base/single-flight';
import {
  fetchBlockList,
  LIST_KINDS,
  LIST_SOURCES,
  type ListKind,
  type ListSource,
} from '../../services/block-lists';
import type { Http } from '../../services/http';
import type { Store } from '../cache/store';
import { typedStore } from '../cache/typed-store';

/** The last good copy of one file. */
interface Copy<Entries = Set<string>> {
  entries: Entries;
  fetchedAt: number;
}

export interface ListStatus {
  list: string;
  homepage: string;
  kind: ListKind;
  count: number;
  /** Milliseconds since 1970. Null while there is no copy. */
  fetchedAt: number | null;
  /** Why the last download failed. Any older copy is still in use. */
  problem: string | null;
}

export interface ListHit {
  list: string;
  homepage: string;
  fetchedAt: number;
}

export interface BlockLists {
  /** From the copies alone, with no request. `entry` is in the spelling of `listEntry`. */
  hits(kind: ListKind, entry: string): Promise<ListHit[]>;
  status(kinds?: readonly ListKind[]): Promise<ListStatus[]>;
  /** Downloads each file whose copy is older than this. A failure is in the status. */
  refresh(freshMs: number, kinds?: readonly ListKind[]): Promise<ListStatus[]>;
}

export const LIST_LIFETIME_MS = 12 * 3_600_000;

export function createBlockLists(http: Http, store: Store): BlockLists {
  const stored = typedStore<Copy<string[]>>(store, 'block-lists-1');
  const copies = new Map<string, Promise<Copy | undefined>>();
  const problems = new Map<string, string>();
  const downloads = singleFlight<unknown>();
  const keyOf = ({ id }: ListSource, kind: ListKind): string => `${id}/${kind}`;

  function copyOf(source: ListSource, kind: ListKind): Promise<Copy | undefined> {
    const key = keyOf(source, kind);
    const copy =
      copies.get(key) ??
      stored.get(key).then((it) => it && { ...it, entries: new Set(it.entries) });
    copies.set(key, copy);
    return copy;
  }

  async function download(source: ListSource, kind: ListKind, freshMs: number): Promise<void> {
    const key = keyOf(source, kind);
    const age = Date.now() - ((await copyOf(source, kind))?.fetchedAt ?? -Infinity);
    if (age >= 0 && age < freshMs) return;
    const entries = await fetchBlockList(http, source, kind).catch(failureOf);
    if ('problem' in entries) return void problems.set(key, entries.problem);
    const fetchedAt = Date.now();
    problems.delete(key);
    copies.set(key, Promise.resolve({ entries: new Set(entries), fetchedAt }));
    await stored.put(key, { entries, fetchedAt });
  }

  const eachFile = <Value>(
    kinds: readonly ListKind[],
    work: (source: ListSource, kind: ListKind) => Promise<Value>,
  ): Promise<Value[]> =>
    Promise.all(LIST_SOURCES.flatMap((source) => kinds.map((kind) => work(source, kind))));

  const status: BlockLists['status'] = (kinds = LIST_KINDS) =>
    eachFile(kinds, async (source, kind) => {
      const { entries, fetchedAt = null } = (await copyOf(source, kind)) ?? {};
      const count = entries?.size ?? 0;
      const problem = problems.get(keyOf(source, kind)) ?? null;
      return { list: source.title, homepage: source.homepage, kind, count, fetchedAt, problem };
    });

  return {
    status,
    async hits(kind, entry) {
      const found = await eachFile([kind], async (source) => {
        const copy = await copyOf(source, kind);
        if (!copy?.entries.has(entry)) return [];
        return [{ list: source.title, homepage: source.homepage, fetchedAt: copy.fetchedAt }];
      });
      return found.flat();
    },
    async refresh(freshMs, kinds = LIST_KINDS) {
      await eachFile(kinds, (source, kind) =>
        downloads(keyOf(source, kind), () => download(source, kind, freshMs)),
      );
      return status(kinds);
    },
  };
}
