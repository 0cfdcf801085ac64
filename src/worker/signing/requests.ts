import PQueue from 'p-queue';
import { browser } from 'wxt/browser';
import { InputError } from '../../base/errors';
import type { Summary } from '../../lookup/summary';
import type { RequestView, WalletNotice } from '../../protocol/signing/messages';
import type { ObservedRequest } from '../../protocol/signing/observed-request';
import { isWatched, networkOfChain } from '../../storage/settings/watched-dapps';
import type { WorkerContext } from '../context';
import type { GatheringContext } from '../gathering';
import { startReading, type Reading } from './readings';
import {
  createRequestStore,
  isSameRequest,
  withinBounds,
  withRequest,
  type StoredRequest,
} from './request-store';
import { inOrder, requestView, WAITING_MS } from './request-view';

/** A page too busy to answer in this time is still there. */
const PING_MS = 300;
/** How many transactions of one site are read in a minute. Each can cost many lookups. */
const READS_A_MINUTE = 30;

export type Source = Pick<StoredRequest, 'tabId' | 'frameId' | 'script' | 'origin' | 'isCramped'>;

/** The signing requests of every tab. Only `stored` and `ofTab` leave everything as it is. */
export interface Requests {
  /** Newest first, and only those of documents that are still open. */
  stored(tabId: number): Promise<StoredRequest[]>;
  /** The open ones first, the worst first, and then the others, the newest first. */
  ofTab(tabId: number, isWanted?: (request: StoredRequest) => boolean): Promise<RequestView[]>;
  add(source: Source, observed: ObservedRequest[]): Promise<void>;
  preview(tabId: number, key: string): Promise<void>;
  /** Drops those of one document, or else all of the tab's. */
  forget(tabId: number, script?: string): Promise<void>;
  /** Reads a tab's requests anew, or else every tab's. */
  reread(tabId?: number): Promise<void>;
  /** Takes up what a stopped worker left: of one tab all, and else what it had not finished. */
  resume(tabId?: number): Promise<void>;
  hear(summary: Summary): void;
}

/** `onChange` hears how a tab's requests stand, whenever that may have changed. */
export function createRequests(
  context: GatheringContext & Pick<WorkerContext, 'settings'>,
  onChange: (tabId: number, views: RequestView[]) => Promise<void> | void,
): Requests {
  const store = createRequestStore();
  const readings = new Map<string, Reading>();
  const updates = new PQueue({ concurrency: 1 });
  const due = new Map<number, Promise<void>>();
  let reads: { origin: string; at: number }[] = [];

  async function stored(tabId: number): Promise<StoredRequest[]> {
    const ofTab = async () => (await store.all()).filter((it) => it.tabId === tabId);
    const gone = await findGone(await ofTab());
    // Read again: a newer request may have come in meanwhile.
    return (await ofTab()).filter(({ script }) => !gone.has(script));
  }

  function viewsOf(requests: StoredRequest[]): RequestView[] {
    return inOrder(
      requests.flatMap((request) => {
        const reading = readings.get(request.key);
        return reading ? requestView(request, reading) : [];
      }),
    );
  }

  /** Changes that come before an update has begun share it. */
  function update(tabId: number): Promise<void> {
    const begin = (): Promise<void> => (due.delete(tabId), bringUpToDate(tabId));
    // An idle queue would begin at once, before the update is known to be due.
    const updating = due.get(tabId) ?? Promise.resolve().then(() => updates.add(begin));
    due.set(tabId, updating);
    return updating;
  }

  async function bringUpToDate(tabId: number): Promise<void> {
    const settings = await context.settings();
    const gone = await findGone((await store.all()).filter((it) => it.tabId === tabId));
    const isKept = (it: StoredRequest): boolean =>
      it.tabId !== tabId || (!gone.has(it.script) && isWatched(settings, it.origin));
    await store.change((all) => all.filter(isKept));

    const requests = (await store.all()).filter((it) => it.tabId === tabId);
    for (const request of requests.filter(({ key }) => !readings.has(key))) {
      const network = networkOfChain(settings, request.chain);
      const reading = await startReading(context, request, network, () => void update(tabId));
      readings.set(request.key, reading);
      const isWanted = request.wantsPreview || (settings.alwaysPreview && !request.rejected);
      if (reading.kind === 'gathering' && isWanted) void reading.gathering.preview();
      if (reading.kind === 'gap' && reading.gap === 'waiting')
        setTimeout(() => void update(tabId), request.at + WAITING_MS - Date.now() + 1);
    }

    const views = new Map(viewsOf(requests).map((view) => [view.key, view]));
    await store.change((all) =>
      withinBounds(
        all.map((it) => withStanding(it, views.get(it.key))),
        tabId,
      ),
    );
    const all = await store.all();
    drop([...readings.keys()].filter((key) => !all.some((it) => it.key === key)));
    await onChange(tabId, viewsOf(all.filter((it) => it.tabId === tabId)));
  }

  function drop(keys: string[]): void {
    for (const key of keys) {
      const reading = readings.get(key);
      readings.delete(key);
      if (reading?.kind === 'gathering') reading.gathering.stop();
    }
  }

  function mayRead(origin: string): boolean {
    reads = reads.filter(({ at }) => Date.now() - at < 60_000);
    if (reads.filter((it) => it.origin === origin).length >= READS_A_MINUTE) return false;
    reads.push({ origin, at: Date.now() });
    return true;
  }

  function withObserved(requests: StoredRequest[], source: Source, observed: ObservedRequest) {
    const { content, rejected, signed } = observed;
    const known = requests.find((it) => isSameRequest(it, { ...source, ...observed }));
    // It keeps its key, so that it is not read again and a dismissed panel stays away.
    if ((rejected || signed) && known && 'text' in known.content)
      return requests.map((it) => (it === known ? { ...it, rejected, signed } : it));
    return withRequest(requests, {
      ...observed,
      ...source,
      key: crypto.randomUUID(),
      at: Date.now(),
      content: 'gap' in content || mayRead(source.origin) ? content : { gap: 'flood' },
      wantsPreview: false,
      mark: 'pending',
      isBusy: true,
    });
  }

  const updateAll = (requests: StoredRequest[]): Promise<unknown> =>
    Promise.all(requests.map(({ tabId }) => update(tabId)));

  return {
    stored,
    ofTab: async (tabId, isWanted = () => true) => viewsOf((await stored(tabId)).filter(isWanted)),
    async add(source, observed) {
      await store.change((all) => {
        const added = observed.reduce((requests, it) => withObserved(requests, source, it), all);
        return withinBounds(added, source.tabId);
      });
      await update(source.tabId);
    },
    async preview(tabId, key) {
      if (!(await stored(tabId)).some((it) => it.key === key))
        throw new InputError('This request is gone.');
      await store.change((all) =>
        all.map((it) => (it.key === key ? { ...it, wantsPreview: true } : it)),
      );
      const reading = readings.get(key);
      if (reading?.kind === 'gathering') void reading.gathering.preview();
      await update(tabId);
    },
    async forget(tabId, script) {
      const isMeant = (it: StoredRequest): boolean =>
        it.tabId === tabId && it.script === (script ?? it.script);
      if (!(await store.all()).some(isMeant)) return;
      await store.change((all) => all.filter((it) => !isMeant(it)));
      await update(tabId);
    },
    async reread(tabId) {
      const requests = (await store.all()).filter((it) => it.tabId === (tabId ?? it.tabId));
      drop(requests.map(({ key }) => key));
      await updateAll(requests);
    },
    async resume(tabId) {
      const unread = (await store.all()).filter(({ key }) => !readings.has(key));
      await updateAll(
        unread.filter((it) => (tabId === undefined ? it.isBusy : it.tabId === tabId)),
      );
    },
    hear(summary) {
      for (const reading of readings.values())
        if (reading.kind === 'gathering') reading.gathering.hear(summary);
    },
  };
}

function withStanding(request: StoredRequest, view?: RequestView): StoredRequest {
  if (!view || (view.mark === request.mark && view.isBusy === request.isBusy)) return request;
  return { ...request, mark: view.mark, isBusy: view.isBusy };
}

/** The scripts of those documents that no longer answer. */
async function findGone(requests: StoredRequest[]): Promise<Set<string>> {
  const documents = [...new Map(requests.map((it) => [it.script, it])).values()];
  const areThere = await Promise.all(documents.map(isStillThere));
  return new Set(documents.filter((_, at) => !areThere[at]).map(({ script }) => script));
}

async function isStillThere({ tabId, frameId, script }: StoredRequest): Promise<boolean> {
  const notice: WalletNotice = { walletScript: script };
  const reply: unknown = await Promise.race([
    browser.tabs.sendMessage(tabId, notice, { frameId }).catch(() => false),
    new Promise((resolve) => setTimeout(resolve, PING_MS, true)),
  ]);
  return reply === true;
}
