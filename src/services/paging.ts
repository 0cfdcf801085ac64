import * as v from 'valibot';
import { Fault } from '../base/errors';

export interface Page<Item> {
  /** Can be few or none while more are to come: a server stops when it has scanned enough. */
  items: Item[];
  /** Null on the last page, which nothing else tells. */
  next: string | null;
}

export interface Listing<Item> {
  /** How messages name it: "The Sui node's list of versions". */
  title: string;
  mostPages: number;
  read(cursor: string | null): Promise<Page<Item>>;
}

/** Each page, read when it is asked for. A list that goes round or never ends throws a `Fault`. */
export async function* pagesOf<Item>(
  { title, mostPages, read }: Listing<Item>,
  from: string | null = null,
): AsyncGenerator<Page<Item>, void> {
  const followed = new Set<string | null>();
  for (let cursor = from; followed.size < mostPages;) {
    followed.add(cursor);
    const page = await read(cursor);
    if (page.next !== null && followed.has(page.next)) {
      throw new Fault('inconsistent-data', `${title} does not end.`);
    }
    yield page;
    if (page.next === null) return;
    cursor = page.next;
  }
  throw new Fault('too-large', `${title} is over ${mostPages} pages long.`);
}

/** The items to the end of the list, or as far as the page that brings them to `enough`. */
export async function itemsOf<Item>(listing: Listing<Item>, enough = Infinity): Promise<Item[]> {
  const items: Item[] = [];
  for await (const page of pagesOf(listing)) {
    items.push(...page.items);
    if (items.length >= enough) break;
  }
  return items;
}

export const PAGE_INFO = 'pageInfo { hasNextPage endCursor }';
export const PageInfo = v.object({ hasNextPage: v.boolean(), endCursor: v.nullable(v.string()) });

export const BACK_PAGE_INFO = 'pageInfo { hasPreviousPage startCursor }';
export const BackPageInfo = v.object({
  hasPreviousPage: v.boolean(),
  startCursor: v.nullable(v.string()),
});

export interface Connection<Node> {
  pageInfo: v.InferOutput<typeof PageInfo> | v.InferOutput<typeof BackPageInfo>;
  nodes: Node[];
}

/**
 * A GraphQL connection as a listing. One that is read backwards comes newest first, and one that
 * the node does not have is empty.
 */
export function connection<Node>(
  what: string,
  mostPages: number,
  fetchPage: (cursor: string | null) => Promise<Connection<Node> | null | undefined>,
): Listing<Node> {
  const title = `The Sui node's list of ${what}`;
  const brokenOff = (): Fault => new Fault('inconsistent-data', `${title} breaks off.`);
  async function read(cursor: string | null): Promise<Page<Node>> {
    const page = await fetchPage(cursor);
    if (!page && cursor === null) return { items: [], next: null };
    if (!page) throw brokenOff();
    const { pageInfo, nodes } = page;
    const [items, more, next] =
      'hasNextPage' in pageInfo
        ? [nodes, pageInfo.hasNextPage, pageInfo.endCursor]
        : [nodes.toReversed(), pageInfo.hasPreviousPage, pageInfo.startCursor];
    if (more && !next) throw brokenOff();
    return { items, next: more ? next : null };
  }
  return { title, mostPages, read };
}
