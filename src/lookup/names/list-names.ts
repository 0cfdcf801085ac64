import { Fault } from '../../base/errors';
import { cursorAfter, MVR_BATCH, type MvrClient, type SearchPage } from '../../services/mvr';
import { pagesOf, type Page } from '../../services/paging';
import { parseName } from '../../sui/names';
import { firstVersions } from './resolve-names';
import type { IndexRow, Part } from './saved-index';
import type { ScanContext } from './scan-context';

export interface ListOptions {
  /** A saved page that was read before this is read again. */
  notBefore: number;
  /** The package of a name, where it need not be asked for. */
  knownId(name: string, link: string): string | undefined;
  /** Names that the list is likely to hold, at which it can be cut into stretches. */
  expected(): Promise<string[]>;
}

const TITLE = "The Move Registry's list of names";
const MAX_PAGES = 4000;
const STRETCHES = 8;

/**
 * Every linked name, from the registry's paged listing. Unlike the sitemap it is up to date, and
 * it shows which links have changed, so this route needs nothing else on any network.
 */
export async function listNames(scan: ScanContext, options: ListOptions): Promise<Part[]> {
  const parts: Promise<Part>[] = [];

  async function read(key: string, cursor: string | null): Promise<Page<string>> {
    // The first page is always read, so a registry that fits on it is never out of date.
    const saved = cursor === null ? undefined : await scan.parts.get(key);
    if (saved?.cursors?.[0] === cursor && saved.asOf >= options.notBefore) {
      parts.push(Promise.resolve(saved));
      scan.found(saved.rows);
      return { items: saved.rows.map(([name]) => name), next: saved.cursors[1] };
    }
    const asOf = Date.now();
    const { data, next_cursor: next } = await scan.inTurn(() => search(scan.mvr, cursor));
    // The next page travels while this one is resolved. A failure is met at the end.
    const resolving = resolveRows(scan, data, options).then(async (rows) => {
      const part: Part = { asOf, rows, cursors: [cursor, next] };
      await scan.parts.put(key, part);
      scan.found(rows);
      return part;
    });
    resolving.catch(() => {});
    parts.push(resolving);
    return { items: data.map(({ name }) => name), next };
  }

  // A stretch ends where it meets the start of another, so the server's sort order cannot leave a gap.
  async function walk(stretch: number, from: string, starts: string[]): Promise<void> {
    let number = 0;
    const next = (cursor: string | null) => read(`page/${stretch}/${number++}`, cursor);
    for await (const page of pagesOf({ title: TITLE, mostPages: MAX_PAGES, read: next }, from)) {
      if (page.items.some((name) => starts.includes(name) && cursorAfter(name) !== from)) return;
    }
  }

  const first = await read('page', null);
  if (first.next !== null) {
    const cursorsAreKnown = first.next === cursorAfter(first.items.at(-1) ?? '');
    const starts = cursorsAreKnown ? startsOf(await options.expected(), first.items) : [];
    const stretches = [first.next, ...starts.map(cursorAfter)];
    await Promise.all(stretches.map((from, stretch) => walk(stretch, from, starts)));
  }
  return Promise.all(parts);
}

function startsOf(expected: string[], listed: string[]): string[] {
  const rest = expected.filter((name) => !listed.includes(name)).sort();
  // Whole pages, so that no stretch reads into the next.
  const length = Math.ceil(rest.length / STRETCHES / MVR_BATCH) * MVR_BATCH;
  return rest.slice(0, -1).filter((_, at) => (at + 1) % length === 0);
}

/** Rows carry their publishers' metadata, so a full page can be over the limit of a reply. */
function search(mvr: MvrClient, cursor: string | null): Promise<SearchPage> {
  const pageOf = (limit: number): Promise<SearchPage> =>
    mvr.search({ cursor, limit, background: true });
  return pageOf(MVR_BATCH).catch((error: unknown) => {
    if (error instanceof Fault && error.reason === 'too-large') return pageOf(10);
    throw error;
  });
}

async function resolveRows(
  { mvr, inTurn }: ScanContext,
  listed: SearchPage['data'],
  { knownId }: ListOptions,
): Promise<IndexRow[]> {
  const rows = listed
    // The chain allows names that the API cannot parse, and one of them fails a whole request.
    .filter(({ name }) => parseName(name)?.name === name)
    .map(({ name, mainnet_package_info_id: main, testnet_package_info_id: test }) => {
      const link = [main, test].map((id) => id?.slice(-16)).join();
      return { name, link, id: knownId(name, link) };
    });
  const unknown = rows.flatMap(({ name, id }) => (id ? [] : name));
  const idOf = unknown.length > 0 ? await inTurn(() => firstVersions(mvr, unknown)) : null;
  return rows.map(({ name, link, id }) => [name, link, id ?? idOf?.(name) ?? null]);
}
