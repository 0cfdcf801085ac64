import * as v from 'valibot';
import { connection, itemsOf, type Connection } from '../../services/paging';

/** A `DateTime`, as milliseconds since 1970. */
export const Timestamp = v.pipe(v.string(), v.transform(Date.parse), v.finite());

const MAX_PAGES = 200;

/** Every node of a connection. One that the node no longer has is empty. */
export function allPages<Node>(
  what: string,
  readPage: (after: string | null) => Promise<Connection<Node> | null | undefined>,
): Promise<Node[]> {
  return itemsOf(connection(what, MAX_PAGES, readPage));
}
