import { Fault } from '../../base/errors';
import { MVR_BATCH, type MvrClient, type SearchPage } from '../../services/mvr';
import { pagesOf, type Page } from '../../services/paging';
import { parseName } from '../../sui/names';
import type { TypedStore } from '../cache/typed-store';

/** `link` is the PackageInfo IDs of the name. While they stay the same, so does its package. */
export type IndexRow = [name: string, link: string, originalId: string];

export interface ScannedPage {
  /** When the scan that this page belongs to began. */
  startedAt: number;
  rows: IndexRow[];
  next: string | null;
}

export interface ScanOptions {
  mvr: MvrClient;
  /** Pages by number. A scan that a stopped worker left behind goes on from its last page. */
  pages: TypedStore<ScannedPage>;
  /** A saved scan that began before this is not resumed. */
  notBefore: number;
  /** Rows of the previous index, by name. */
  known: ReadonlyMap<string, IndexRow>;
}

type Listed = SearchPage['data'][number];

const MAX_PAGES = 4000;

/**
 * Walks every linked name and resolves its first version, whose ID stands for the whole lineage.
 * This needs nothing but the registry's API, so it works on any network.
 */
export async function* scanNames(options: ScanOptions): AsyncGenerator<ScannedPage> {
  const { mvr, pages, notBefore, known } = options;
  let saved = await pages.get('0');
  const startedAt = saved && saved.startedAt >= notBefore ? saved.startedAt : Date.now();
  let number = 0;
  let cursor: string | null = null;
  while (saved?.startedAt === startedAt) {
    yield saved;
    if (saved.next === null) return;
    cursor = saved.next;
    saved = await pages.get(String(++number));
  }

  const title = "The Move Registry's list of names";
  const walk = pagesOf({ title, mostPages: MAX_PAGES, read: (at) => list(mvr, at) }, cursor);
  for (let step = await walk.next(); !step.done; number++) {
    const { items, next } = step.value;
    // The next page travels while this one is resolved. Its failure is met when it is awaited.
    const ahead = walk.next();
    ahead.catch(() => {});
    const page = { startedAt, rows: await resolveRows(mvr, items, known), next };
    await pages.put(String(number), page);
    yield page;
    step = await ahead;
  }
}

/** Rows carry their publishers' metadata, so a full page can be over the limit of a reply. */
async function list(mvr: MvrClient, cursor: string | null): Promise<Page<Listed>> {
  const search = (limit: number): Promise<SearchPage> =>
    mvr.search({ cursor, limit, background: true });
  const { data, next_cursor: next } = await search(MVR_BATCH).catch((error: unknown) => {
    if (error instanceof Fault && error.reason === 'too-large') return search(10);
    throw error;
  });
  return { items: data, next };
}

async function resolveRows(
  mvr: MvrClient,
  listed: Listed[],
  known: ReadonlyMap<string, IndexRow>,
): Promise<IndexRow[]> {
  const rows = listed
    // The chain allows names that the API cannot parse, and one of them fails a whole request.
    .filter(({ name }) => parseName(name)?.name === name)
    .map(({ name, mainnet_package_info_id: main, testnet_package_info_id: test }) => {
      const link = [main, test].map((id) => id?.slice(-16)).join();
      const [, knownLink, knownId] = known.get(name) ?? [];
      return { name, link, originalId: knownLink === link ? knownId : undefined };
    });
  const unknown = rows.filter((row) => !row.originalId).map(({ name }) => `${name}/1`);
  const resolved = unknown.length > 0 ? await mvr.resolve(unknown, true) : null;
  return rows.flatMap<IndexRow>(({ name, link, originalId = resolved?.get(`${name}/1`) }) =>
    originalId ? [[name, link, originalId]] : [],
  );
}
