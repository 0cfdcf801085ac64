import type { GraphQLResolveInfo } from 'graphql';
import { pageSizes, refusal } from './limits';

const cursorAt = (index: number, afterEmpty?: true) => btoa(JSON.stringify({ index, afterEmpty }));

function indexOf(cursor: string): number {
  const match = /^\{"index":(-1|\d+)(,"afterEmpty":true)?\}$/.exec(
    Buffer.from(cursor, 'base64').toString(),
  );
  if (!match) throw refusal(`Invalid cursor: ${cursor}`);
  return Number(match[1]);
}

/** A resolver for a paginated field. Pages keep ascending order, also with `last`. */
export function connection<T>(list: (args) => T[], toNode: (item: T) => object) {
  return (args, { shortPages }, { fieldName }: GraphQLResolveInfo) => {
    const { first, last, after, before } = args;
    const { max, usual } = pageSizes(fieldName);
    const size = first ?? last ?? usual;
    if (first !== undefined && last !== undefined) {
      throw refusal("Cannot provide both 'first' and 'last' parameters for connection");
    }
    if (size < 0 || size > max) throw refusal(`Page size is too large: ${size} > ${max}`);

    const items = list(args);
    const low = after === undefined ? 0 : indexOf(after) + 1;
    const high = Math.min(before === undefined ? Infinity : indexOf(before), items.length);
    const cursor = last === undefined ? after : before;
    if (shortPages && low < high && !atob(cursor ?? '').includes('afterEmpty')) {
      return emptyPage(last === undefined ? low - 1 : high, last === undefined);
    }
    const most = Math.min(size, shortPages ?? size);
    const start = last === undefined ? low : Math.max(low, high - most);
    const end = Math.min(high, start + most);
    const edges = items
      .slice(start, end)
      .map((item, offset) => ({ node: toNode(item), cursor: cursorAt(start + offset) }));
    return {
      edges,
      nodes: edges.map(({ node }) => node),
      pageInfo: {
        hasPreviousPage: edges.length > 0 && start > 0,
        hasNextPage: edges.length > 0 && end < items.length,
        startCursor: edges[0]?.cursor ?? null,
        endCursor: edges.at(-1)?.cursor ?? null,
      },
    };
  };
}

/** A scan that found nothing yet: its cursor marks how far it came, and is no item's. */
function emptyPage(index: number, forwards: boolean) {
  const [startCursor, endCursor] = Array(2).fill(cursorAt(index, true));
  const pageInfo = { hasPreviousPage: !forwards, hasNextPage: forwards, startCursor, endCursor };
  return { edges: [], nodes: [], pageInfo };
}

export const withinVersions = ({ filter }) => {
  const { afterVersion = -1, beforeVersion = Infinity } = filter ?? {};
  return ({ version }) => version > afterVersion && version < beforeVersion;
};
