import type { IncomingHttpHeaders } from 'node:http';

export type Service = 'graphql' | 'mvr' | 'rpc' | 'site';

/** One request, as the log keeps it. */
export interface Exchange {
  method: string;
  url: URL;
  headers: IncomingHttpHeaders;
  body: string;
  service: Service;
  /** Null for a site. */
  network: string | null;
  /** A GraphQL operation's name, an MVR route's name, a JSON-RPC method or a site's path. */
  operation: string;
  /** `performance.now()` on arrival, and when the reply was sent. */
  arrived: number;
  answered?: number;
  status?: number;
  /** The kinds of the faults that met it. */
  faults: string[];
  /** The messages of the errors in a GraphQL or JSON-RPC reply. */
  errors: string[];
}

export interface Reply {
  status?: number;
  headers?: Record<string, string>;
  body?: string | Uint8Array;
  /** Sent as JSON in place of `body`. */
  json?: unknown;
}

/** Undefined leaves the request to the handler that was registered before, or to a 404. */
export type Handler = (request: Exchange) => Reply | undefined | Promise<Reply | undefined>;

export const html = (body: string, status = 200): Reply => ({
  status,
  headers: { 'content-type': 'text/html; charset=utf-8' },
  body,
});

export const plainText = (body: string, status: number): Reply => ({
  status,
  headers: { 'content-type': 'text/plain; charset=utf-8' },
  body,
});

export function parseJson(text: string) {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
