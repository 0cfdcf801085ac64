import type { Http, Reply } from '../http';
import { isTooManyRequests, Refusal, SERVICE, throwIfRefused } from './api';

export const RAW = 'https://raw.githubusercontent.com';

/** GitHub's advice where it names no time. */
const REST_MS = 60_000;

/** Null where the API must be asked: the file is private or absent, or this host is limiting us. */
export type RawFiles = <Value>(
  path: string,
  read: (reply: Reply) => Value,
) => Promise<Value | null>;

/** This host has a limit apart from the API's. It takes no token from a browser, so it gets none. */
export function createRawFiles(http: Http): RawFiles {
  let restUntil = 0;
  return async (path, read) => {
    if (Date.now() < restUntil) return null;
    try {
      return await http({
        service: SERVICE,
        url: `${RAW}/${path}`,
        read(reply) {
          throwIfRefused(reply);
          return reply.status === 404 ? null : read(reply);
        },
      });
    } catch (error) {
      const limited = error instanceof Refusal && error.kind === 'rate-limited';
      if (!limited && !isTooManyRequests(error)) throw error;
      // `http` has already waited out any short `Retry-After`.
      restUntil = Date.now() + REST_MS;
      return null;
    }
  };
}
