import { isTooManyRequests, Refusal } from '../../services/github/api';

/** `Promise.all`, except that at a rate limit the replies on their way still reach the cache. */
export async function allOrSettled<Value>(reads: Promise<Value>[]): Promise<Value[]> {
  try {
    return await Promise.all(reads);
  } catch (error) {
    if (error instanceof Refusal || isTooManyRequests(error)) await Promise.allSettled(reads);
    throw error;
  }
}
