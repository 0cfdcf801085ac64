import * as v from 'valibot';
import { Fault } from '../../errors';

/** A `DateTime`, as milliseconds since 1970. */
export const Timestamp = v.pipe(v.string(), v.transform(Date.parse), v.finite());

export const PAGE_INFO = 'pageInfo { hasNextPage endCursor }';

export const PageInfo = v.object({ hasNextPage: v.boolean(), endCursor: v.nullable(v.string()) });

interface Page<Node> {
  pageInfo: v.InferOutput<typeof PageInfo>;
  nodes: Node[];
}

const MAX_PAGES = 100;

/** Every node of a connection. One that the node no longer has is empty. */
export async function allPages<Node>(
  what: string,
  readPage: (after: string | null) => Promise<Page<Node> | null | undefined>,
): Promise<Node[]> {
  const nodes: Node[] = [];
  let after: string | null = null;
  for (let pages = 0; pages < MAX_PAGES; pages++) {
    const page = await readPage(after);
    if (!page && pages === 0) return [];
    if (page && !page.pageInfo.hasNextPage) return [...nodes, ...page.nodes];
    if (!page?.pageInfo.endCursor || page.pageInfo.endCursor === after) {
      throw new Fault('inconsistent-data', `The Sui node's list of ${what} breaks off.`);
    }
    nodes.push(...page.nodes);
    after = page.pageInfo.endCursor;
  }
  throw new Fault('too-large', `The list of ${what} is over ${MAX_PAGES} pages long.`);
}
