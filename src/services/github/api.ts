import * as v from 'valibot';
import { Fault } from '../../base/errors';
import type { Http, Reply } from '../http';
import { expectJson, jsonOf } from '../json-reply';

export const SERVICE = 'GitHub';
const API = 'https://api.github.com';

/** GitHub answered, and the answer is no. Asking again at once would not change it. */
export class Refusal extends Error {
  override readonly name = 'Refusal';
  readonly kind: 'rate-limited' | 'empty-repository' | 'access';
  /** Milliseconds since 1970. */
  readonly retryAt: number | null;

  constructor(kind: Refusal['kind'], message: string, retryAt: number | null = null) {
    super(message);
    this.kind = kind;
    this.retryAt = retryAt;
  }
}

/** Gives null where GitHub has no such thing. `path` is already encoded. */
export type Api = <Value>(
  path: string,
  read: (reply: Reply) => Value,
  accept?: string,
) => Promise<Value | null>;

const Limits = v.object({ rate: v.object({ remaining: v.number(), reset: v.number() }) });

/** GitHub's advice where it names no time. */
const SHORT_WAIT_MS = 60_000;

/** The only place where the token is put in a request. */
export function createApi(http: Http, token: string | null): Api {
  if (token && !/^[!-~]+$/.test(token)) {
    // `fetch` would quote it in its error.
    const unfit = new Refusal(
      'access',
      'The GitHub token has a space or a character that none has.',
    );
    return () => Promise.reject(unfit);
  }
  const ask: Api = (path, read, accept = 'application/vnd.github+json') =>
    http({
      service: SERVICE,
      url: `${API}/${path}`,
      headers: { accept, ...(token && { authorization: `Bearer ${token}` }) },
      read(reply) {
        throwIfRefused(reply);
        return reply.status === 404 || reply.status === 422 ? null : read(reply);
      },
    });

  return (path, read, accept) =>
    ask(path, read, accept).catch(async (error: unknown) => {
      if (!isTooManyRequests(error)) throw error;
      // A 429 ends in `http`, headers and all. This route tells the same, and is not counted.
      const rate = (await ask('rate_limit', (reply) => expectJson(SERVICE, Limits, reply)))?.rate;
      throw rateLimited(rate?.remaining === 0 ? rate.reset * 1000 : null);
    });
}

export function isTooManyRequests(error: unknown): boolean {
  return error instanceof Fault && error.reason === 'rate-limited';
}

export function rateLimited(until: number | null): Refusal {
  const retryAt = until !== null && new Date(until).toJSON() ? until : Date.now() + SHORT_WAIT_MS;
  return new Refusal('rate-limited', 'GitHub is limiting requests.', retryAt);
}

const Message = v.object({ message: v.string() });

export function throwIfRefused(reply: Reply): void {
  const { status, headers } = reply;
  if (![401, 403, 409, 451].includes(status)) return;
  const json = jsonOf(reply);
  const message = v.is(Message, json) ? json.message.slice(0, 200) : `HTTP ${status}`;
  const spent = headers.get('x-ratelimit-remaining') === '0';
  if (status === 403 && (spent || /rate limit/i.test(message))) {
    throw rateLimited(retryTime(headers, spent));
  }
  if (status === 409) throw new Refusal('empty-repository', 'The repository is empty.');
  if (status === 401) throw new Refusal('access', 'GitHub does not accept the token.');
  throw new Refusal('access', `GitHub refused the request: ${message}`);
}

/** GitHub's documented order: `Retry-After`, else the reset of a spent limit. */
function retryTime(headers: Headers, spent: boolean): number | null {
  const seconds = (name: string): number => Number(/^\d{1,10}$/.exec(headers.get(name) ?? '')?.[0]);
  const times = [
    Date.now() + seconds('retry-after') * 1000,
    spent ? seconds('x-ratelimit-reset') * 1000 : NaN,
  ];
  return times.find(Number.isFinite) ?? null;
}
