import type { BlockLists } from '../lookup/cautions/block-lists';
import { findListed } from '../lookup/cautions/find-listed';
import { createLookup } from '../lookup/create-lookup';
import type { TrustSource } from '../lookup/evidence/verify-live';
import type { Lookup } from '../lookup/lookup';
import { requireNetwork } from '../lookup/query/resolve-query';
import type { Answer, Summary } from '../lookup/summary';
import { parseTrust } from '../provenance/sigstore/trust';
import { createGithub } from '../services/github/client';
import { createHttp, type Http } from '../services/http';
import type { Network } from '../sites/network';
import { createCache, type Cache } from '../storage/cache/cache';
import { onTokenChanged, tokenToSend } from '../storage/github-token';
import { createRebuildMarks, endpointOf, type RebuildMarks } from '../storage/rebuild-marks';
import type { Settings } from '../storage/settings/schema';
import { onSettingsChanged, readSettings } from '../storage/settings/store';
import { watchChanges } from '../storage/watch-list/store';
import { keepBlockLists } from './block-list-upkeep';
import { publicTrust, refreshPublicTrust } from './trusted-root/start';

/** A hash of the code that judges evidence, put in by the build. */
declare const VERIFIER_ID: string;

/** What the worker's features share. */
export interface WorkerContext {
  http: Http;
  cache: Cache;
  rebuilds: RebuildMarks;
  settings(): Promise<Settings>;
  /** Null while they are switched off. */
  blockLists(): Promise<BlockLists | null>;
  /** Throws an `InputError` for a network that is not set up. */
  lookup(network: string): Promise<Lookup>;
  /** As `Lookup.answers`, with each summary's `changes`, `sourceMatch` and `listedBy` filled in. */
  answers(network: string, targets: string[], wait: boolean): Promise<Answer[]>;
  /** Fires for each verdict that was newly reached, rather than read from the cache. */
  onSummary(listener: (summary: Summary) => void): void;
  clearCache(): Promise<void>;
}

export function createContext(): WorkerContext {
  const http = createHttp();
  const cache = createCache();
  const rebuilds = createRebuildMarks();
  const listeners: ((summary: Summary) => void)[] = [];
  const lookups = new Map<string, { setUp: string; lookup: Lookup }>();
  let stored: Promise<Settings> | null = null;
  onSettingsChanged((next) => (stored = Promise.resolve(next)));
  const settings = (): Promise<Settings> => (stored ??= readSettings());

  let sendable: Promise<string | null> | null = null;
  const token = (): Promise<string | null> => (sendable ??= tokenToSend());
  onTokenChanged(() => (sendable = null));

  const blockLists = keepBlockLists(http, settings);

  async function lookup(name: string): Promise<Lookup> {
    const [{ networks, cacheMinutes }, githubToken] = await Promise.all([settings(), token()]);
    const network = requireNetwork(networks, { name });
    const setUp = JSON.stringify([network, cacheMinutes, githubToken]);
    const current = lookups.get(network.name);
    if (current?.setUp === setUp) return current.lookup;
    const created = createLookup({
      network,
      http,
      github: createGithub(http, githubToken),
      store: cache,
      trust: trustOf(network),
      lifetimeMs: cacheMinutes * 60_000,
      verifier: VERIFIER_ID,
      onSummary: (summary) => listeners.forEach((listener) => listener(summary)),
    });
    lookups.set(network.name, { setUp, lookup: created });
    return created;
  }

  return {
    http,
    cache,
    rebuilds,
    settings,
    blockLists,
    lookup,
    onSummary: (listener) => void listeners.push(listener),
    async answers(network, targets, wait) {
      void rebuilds.preload();
      const found = await lookup(network);
      const answers = await found.answers(targets, wait);
      const [lists, marked] = await Promise.all([
        blockLists(),
        rebuilds.mark(endpointOf(found.network), answers),
      ]);
      return Promise.all(marked.map((answer) => withNews(answer, lists)));
    },
    async clearCache() {
      await cache.clear();
      lookups.clear();
    },
  };
}

async function withNews(answer: Answer, lists: BlockLists | null): Promise<Answer> {
  if (answer.state !== 'package') return answer;
  const summary = { ...answer.summary, changes: await watchChanges(answer.summary) };
  const { listed } = await findListed(lists, { packages: [summary], coins: [] });
  const listedBy = listed.map(({ list }) => list);
  return { ...answer, summary: listedBy[0] ? { ...summary, listedBy } : summary };
}

export function trustOf({ trustedRoot }: Network): TrustSource {
  if (trustedRoot === null) return { current: publicTrust, refresh: refreshPublicTrust };
  const trust = parseTrust(trustedRoot, 'custom');
  return { current: async () => trust, refresh: null };
}
