import { browser } from 'wxt/browser';
import { InputError } from '../../base/errors';
import type { Summary } from '../../lookup/summary';
import type { WalletNotice } from '../../protocol/signing/messages';
import type { ObservedRequest } from '../../protocol/signing/observed-request';
import type { Settings } from '../../storage/settings/schema';
import { isWatched, networkOfChain } from '../../storage/settings/watched-dapps';
import type { WorkerContext } from '../context';
import { requestPreviews } from './previews';
import { requestReadings, type Reading } from './readings';
import { createRequestStore, withRequest, type StoredRequest } from './request-store';

/** A page too busy to answer in this time is still there. */
const PING_MS = 300;
/** How many transactions of one site are read in a minute. Each can cost many lookups. */
const READS_A_MINUTE = 30;

type Source = Pick<StoredRequest, 'tabId' | 'frameId' | 'script' | 'origin'>;

/** The signing requests of every tab. */
export interface Requests {
  add(source: Source, observed: ObservedRequest): Promise<void>;
  /** Newest first, and only those of documents that are still open, on sites that are watched. */
  ofTab(tabId: number): Promise<Reading[]>;
  /** Its transaction as the page gave it. */
  textOf(key: string): Promise<string | null>;
  tabIds(): Promise<number[]>;
  /** Takes note of a new verdict, and gives the tabs whose requests had another. */
  reconsider(summary: Summary): Promise<number[]>;
  reread(tabId: number): Promise<void>;
  /** Starts its preview, which `ofTab` then shows. */
  preview(tabId: number, key: string): Promise<void>;
  forget(tabId: number): Promise<void>;
}

export function createRequests(
  context: Pick<WorkerContext, 'settings' | 'lookup' | 'rebuilds'>,
): Requests {
  const store = createRequestStore();
  const readings = requestReadings(context);
  const previews = requestPreviews(context.lookup);
  let reads: { origin: string; at: number }[] = [];

  function read(request: StoredRequest, settings: Settings, startPreview: boolean): Reading {
    const network = networkOfChain(settings, request.chain);
    const reading = readings.read(request, network);
    if (startPreview && network !== null && reading.view.transaction)
      previews.start(request, network);
    const rejected = request.rejected ?? false;
    return { ...reading, view: previews.addTo({ ...reading.view, rejected }) };
  }

  function mayRead(origin: string): boolean {
    reads = reads.filter(({ at }) => Date.now() - at < 60_000);
    if (reads.filter((it) => it.origin === origin).length >= READS_A_MINUTE) return false;
    reads.push({ origin, at: Date.now() });
    return true;
  }

  return {
    add: (source, observed) =>
      store.change((requests) => {
        const { id, content, rejected } = observed;
        const known = requests.find(
          (it) => it.tabId === source.tabId && it.script === source.script && it.id === id,
        );
        // It keeps its key, so that it is not read again and a dismissed panel stays away.
        if (rejected && known && !('gap' in known.content && known.content.gap === 'waiting'))
          return requests.map((it) => (it === known ? { ...it, rejected } : it));
        return withRequest(requests, {
          ...observed,
          ...source,
          key: crypto.randomUUID(),
          at: Date.now(),
          content: 'gap' in content || mayRead(source.origin) ? content : { gap: 'flood' },
        });
      }),

    async preview(tabId, key) {
      const request = (await store.all()).find((it) => it.tabId === tabId && it.key === key);
      if (!request) throw new InputError('This request is gone.');
      read(request, await context.settings(), true);
    },

    async ofTab(tabId) {
      const settings = await context.settings();
      const stored = (await store.all()).filter((it) => it.tabId === tabId);
      const isLive = await Promise.all(
        stored.map((it) => isWatched(settings, it.origin) && isStillOpen(it)),
      );
      const gone = stored.filter((_, at) => !isLive[at]);
      if (gone.length > 0) await store.change((all) => all.filter((it) => !gone.includes(it)));
      // Read again: a newer request may have come in meanwhile.
      return (await store.all())
        .filter((it) => it.tabId === tabId)
        .map((it) =>
          read(
            it,
            settings,
            settings.alwaysPreview === true && !it.rejected && !previews.has(it.key),
          ),
        );
    },

    async textOf(key) {
      const content = (await store.all()).find((it) => it.key === key)?.content;
      return content && 'text' in content ? content.text : null;
    },

    tabIds: async () => tabsOf(await store.all()),
    reconsider: async (summary) =>
      tabsOf((await store.all()).filter(({ key }) => readings.dropOutdated(key, summary))),
    async reread(tabId) {
      for (const it of await store.all()) if (it.tabId === tabId) readings.drop(it.key);
    },
    forget: (tabId) => store.change((all) => all.filter((it) => it.tabId !== tabId)),
  };
}

function tabsOf(requests: StoredRequest[]): number[] {
  return [...new Set(requests.map(({ tabId }) => tabId))];
}

async function isStillOpen({ tabId, frameId, script }: StoredRequest): Promise<boolean> {
  const notice: WalletNotice = { walletScript: script };
  const reply: unknown = await Promise.race([
    browser.tabs.sendMessage(tabId, notice, { frameId }).catch(() => false),
    new Promise((resolve) => setTimeout(resolve, PING_MS, true)),
  ]);
  return reply === true;
}
