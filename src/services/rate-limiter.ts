import PQueue from 'p-queue';
import { Fault } from '../base/errors';

interface Paced {
  service: string;
  url: string;
  background?: boolean;
}

export interface RateLimiter {
  run<Value>(request: Paced, task: () => Promise<Value>): Promise<Value>;
  /** Holds back every request to this URL's service, as `Retry-After` asks. */
  pause(url: string, ms: number): void;
  /** Whether the pause is too long to wait out. Requests then fail at once, unsent. */
  isClosed(url: string): boolean;
}

interface Lane {
  queue: PQueue;
  pausedUntil: number;
  /** Background requests that are waiting or under way. */
  background: number;
}

const CONCURRENCY = 24;

/** The most requests that a host gets at once while it is being scanned, those of lookups included. */
export const BACKGROUND_CONCURRENCY = 8;

const LONGEST_PAUSE_MS = 10 * 60_000;

/** Sui documents 100 requests in 30 seconds for its public hosts. Others say so with a 429. */
const SUI_PUBLIC_RATE = { intervalCap: 100, interval: 30_000, strict: true };

function countBackground(lane: Lane, change: number): void {
  lane.background += change;
  lane.queue.concurrency = lane.background > 0 ? BACKGROUND_CONCURRENCY : CONCURRENCY;
}

export function createRateLimiter(patienceMs: number, signal?: AbortSignal): RateLimiter {
  const lanes = new Map<string, Lane>();

  function laneOf(url: string): Lane {
    const { origin, hostname } = new URL(url);
    const rate = hostname.endsWith('.sui.io') ? SUI_PUBLIC_RATE : {};
    const lane = lanes.get(origin) ?? {
      queue: new PQueue({ concurrency: CONCURRENCY, ...rate }),
      pausedUntil: 0,
      background: 0,
    };
    lanes.set(origin, lane);
    return lane;
  }

  const pauseLeft = (url: string): number => laneOf(url).pausedUntil - Date.now();
  const isClosed = (url: string): boolean => pauseLeft(url) > patienceMs;

  async function waitOutPause({ service, url }: Paced): Promise<void> {
    for (let left = pauseLeft(url); left > 0; left = pauseLeft(url)) {
      if (isClosed(url) || signal?.aborted) {
        const seconds = Math.ceil(left / 1000);
        throw new Fault('rate-limited', `${service} is limiting requests for ${seconds} s more.`);
      }
      await new Promise((resolve) => setTimeout(resolve, Math.min(left, 500)));
    }
  }

  return {
    isClosed,
    pause(url, ms) {
      const lane = laneOf(url);
      lane.pausedUntil = Math.max(lane.pausedUntil, Date.now() + Math.min(ms, LONGEST_PAUSE_MS));
    },
    run<Value>(request: Paced, task: () => Promise<Value>) {
      // Only a request that still waits for its turn is ended here. One that has started says why.
      const waiting = new AbortController();
      const giveUp = (): void =>
        waiting.abort(
          new Fault(
            'rate-limited',
            `${request.service} allows no more requests in the time there is.`,
          ),
        );
      const start = (): Promise<Value> => {
        signal?.removeEventListener('abort', giveUp);
        return waitOutPause(request).then(task);
      };
      if (signal?.aborted) return start();
      signal?.addEventListener('abort', giveUp);
      const lane = laneOf(request.url);
      if (!request.background)
        return lane.queue.add(start, { priority: 1, signal: waiting.signal });
      countBackground(lane, 1);
      return lane.queue
        .add(start, { priority: 0, signal: waiting.signal })
        .finally(() => countBackground(lane, -1));
    },
  };
}
