import pRetry from 'p-retry';
import { Fault, messageOf } from '../base/errors';
import { LIMITS } from '../base/limits';
import { createRateLimiter } from './rate-limiter';
import { readBody } from './read-body';

export interface Reply {
  status: number;
  headers: Headers;
  body: Uint8Array;
}

export interface Request<Value> {
  /** How messages name the service: "The Move Registry". */
  service: string;
  url: string;
  /** Sent as the body of a POST. */
  json?: unknown;
  headers?: Record<string, string>;
  /** Lets every other request to the host go first. */
  background?: boolean;
  /** Gets any reply but 429 and 5xx. A `Fault` of reason `network` from here is retried. */
  read(reply: Reply): Value;
}

export type Http = <Value>(request: Request<Value>) => Promise<Value>;

export interface HttpOptions {
  /** Ends every request, as a fault. */
  signal?: AbortSignal | undefined;
  retries?: number;
  firstBackoffMs?: number;
  /** How long a reply may go without a byte. */
  stallMs?: number;
}

/** No new attempt starts after this, and none runs for longer. */
const PATIENCE_MS = 15_000;

/** Requests with no cookie or referrer, paced by host and retried. They end in a value or a `Fault`. */
export function createHttp(options: HttpOptions = {}): Http {
  const { signal, retries = 3, firstBackoffMs = 300, stallMs = 7000 } = options;
  const limiter = createRateLimiter(PATIENCE_MS, signal);

  async function attempt<Value>(request: Request<Value>): Promise<Value> {
    const reply = await send(request, stallMs, signal);
    if (reply.status === 429) {
      const waitMs = retryAfterMs(reply.headers.get('retry-after'));
      if (waitMs !== null) limiter.pause(request.url, waitMs);
      throw new Fault('rate-limited', `${request.service} is limiting requests.`);
    }
    if (reply.status >= 500) {
      throw new Fault('network', `${request.service} answered with HTTP ${reply.status}.`);
    }
    return request.read(reply);
  }

  return (request) =>
    pRetry(() => limiter.run(request, () => attempt(request)), {
      retries,
      minTimeout: firstBackoffMs,
      maxRetryTime: PATIENCE_MS,
      randomize: true,
      shouldRetry: ({ error }) =>
        !signal?.aborted && isPassing(error) && !limiter.isClosed(request.url),
    });
}

/** Whether asking again might give an answer. */
export function isPassing(error: unknown): boolean {
  return error instanceof Fault && (error.reason === 'network' || error.reason === 'rate-limited');
}

async function send(
  request: Request<unknown>,
  stallMs: number,
  outer?: AbortSignal,
): Promise<Reply> {
  const { service, url, json, headers } = request;
  const stalled = new AbortController();
  let timer = setTimeout(() => stalled.abort(), stallMs);
  const progress = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => stalled.abort(), stallMs);
  };
  const signals = [stalled.signal, AbortSignal.timeout(2 * PATIENCE_MS), ...(outer ? [outer] : [])];
  const signal = AbortSignal.any(signals);
  try {
    const response = await fetch(url, {
      method: json === undefined ? 'GET' : 'POST',
      headers: { ...(json !== undefined && { 'content-type': 'application/json' }), ...headers },
      body: json === undefined ? null : JSON.stringify(json),
      credentials: 'omit',
      referrerPolicy: 'no-referrer',
      cache: 'no-store',
      signal,
    });
    const body = await readBody(response, LIMITS.replyBytes, progress);
    if (!body) throw new Fault('too-large', `${service} sent a reply over the limit of 8 MB.`);
    return { status: response.status, headers: response.headers, body };
  } catch (error) {
    if (error instanceof Fault) throw error;
    const cause = messageOf((error instanceof Error && error.cause) || error);
    const what = signal.aborted ? 'did not answer in time' : `could not be reached (${cause})`;
    throw new Fault('network', `${service} at ${new URL(url).host} ${what}.`, { cause: error });
  } finally {
    clearTimeout(timer);
  }
}

/** The header holds seconds or a date. */
function retryAfterMs(header: string | null): number | null {
  if (header === null) return null;
  const ms = /^\d+$/.test(header.trim()) ? Number(header) * 1000 : Date.parse(header) - Date.now();
  return Number.isNaN(ms) ? null : Math.max(ms, 0);
}
