import * as v from 'valibot';
import { browser } from 'wxt/browser';
import { InputError } from '../../base/errors';
import type { Lookup } from '../../lookup/lookup';
import {
  TARGETS_IN_MESSAGE,
  type PageContents,
  type PageProtocol,
  type PageSetup,
  type Tally,
  type Where,
} from '../../protocol/page';
import type { Remembered } from '../../protocol/remembered-summaries';
import type { Handlers, Sender } from '../../protocol/serve';
import type { Settings } from '../../storage/settings/schema';
import { normalizeId } from '../../sui/ids';
import { FullId } from '../../sui/schemas';
import { worded } from '../../wording/badge-parts';
import { badgeStyle } from '../../wording/badge-style';
import { badgeWords } from '../../wording/badge-words';
import type { WorkerContext } from '../context';
import { wellKnownHome } from '../well-known-home';
import { cardCautions, cardControl, cardHistory } from './card-facts';
import { pageAccessOf } from './page-access';
import { subjectReader } from './page-subject';
import { printedNetworkFinder } from './printed-network';
import { MOST_REMEMBERED, remember } from './remember-summaries';
import { CONTENTS, Target, WHERE } from './schemas';
import { saveTab } from './tab-store';
import { toolbarFollower } from './toolbar';

const NOTHING: PageContents = { targets: [], unchecked: 0, overLimit: 0, subject: null };

/** A page learns its own network's name, which badges to draw, and public facts about packages. */
export function pageHandlers(context: WorkerContext): Handlers<PageProtocol> {
  const followOnToolbar = toolbarFollower(context.answers, subjectReader(context.lookup));
  const networkOfPrinted = printedNetworkFinder(context.lookup);
  const lastRecord = new Map<number | null, object>();

  async function locate(where: Where, { url, tabId, frameId }: Sender) {
    if (tabId === null || frameId !== 0) throw new InputError('Only a top frame gets badges.');
    const { origin } = new URL(url);
    const settings = await context.settings();
    let access = pageAccessOf(settings, origin, where);
    if (access.status === 'unknown-network' && where.printed) {
      const hint = await withoutDetail(networkOfPrinted(where.printed));
      access = pageAccessOf(settings, origin, { ...where, hint });
    }
    return { tabId, settings, access: { origin, ...access } };
  }

  async function admit(where: Where, sender: Sender) {
    const { tabId, access } = await locate(where, sender);
    if (access.status !== 'active') throw new InputError('Badges are not on for this page.');
    return { tabId, network: access.network };
  }

  /** Keeps what the page shows, for the toolbar, the popup and the site's next page. */
  async function record(data: Where & PageContents, sender: Sender): Promise<PageSetup | null> {
    const turn = {};
    lastRecord.set(sender.tabId, turn);
    const { tabId, settings, access } = await locate(data, sender);
    const { targets, unchecked, overLimit, subject } = access.network ? data : NOTHING;
    const view = { ...access, targets: [...new Set(targets)], unchecked, overLimit, subject };
    // Finding a network can take a request, by when the page may have said something newer.
    if (lastRecord.get(tabId) === turn) {
      lastRecord.delete(tabId);
      followOnToolbar(tabId, view).catch(console.error);
      await saveTab(tabId, view);
    }
    return access.network ? setupOf(access.network, settings) : null;
  }

  /** A name can move to another version at any time, so only IDs are remembered. */
  async function toRemember(
    { site, hint, printed, targets }: Where & PageContents,
    sender: Sender,
  ): Promise<Remembered> {
    const { network } = await admit({ site, hint, printed }, sender);
    const ids = targets.filter((target) => normalizeId(target)).slice(0, MOST_REMEMBERED);
    const [settings, answers] = await Promise.all([
      context.settings(),
      context.answers(network, ids, false),
    ]);
    return {
      where: { site, hint, printed },
      setup: setupOf(network, settings),
      lifetimeMs: settings.cacheMinutes * 60_000,
      summaries: answers.flatMap((answer) =>
        answer.state === 'package' ? worded(answer.summary) : [],
      ),
    };
  }

  const cardFact = <Value>(read: (lookup: Lookup, packageId: string) => Promise<Value>) => ({
    schema: v.object({ ...WHERE, packageId: FullId }),
    async handle(data: Where & { packageId: string }, sender: Sender): Promise<Value> {
      const { network } = await admit(data, sender);
      return withoutDetail(read(await context.lookup(network), data.packageId));
    },
  });

  return {
    pageOpen: { schema: v.object({ ...WHERE, ...CONTENTS }), handle: record },
    pageAnswers: {
      schema: v.object({
        ...WHERE,
        targets: v.pipe(v.array(Target), v.maxLength(TARGETS_IN_MESSAGE)),
        wait: v.boolean(),
      }),
      async handle(data, sender) {
        const { network } = await admit(data, sender);
        return (await context.answers(network, data.targets, data.wait)).map((answer) =>
          answer.state === 'package' ? { ...answer, summary: worded(answer.summary) } : answer,
        );
      },
    },
    pageContents: {
      schema: v.object({ ...WHERE, ...CONTENTS }),
      async handle(data, sender) {
        if (await record(data, sender))
          void remember(new URL(sender.url).origin, () => toRemember(data, sender));
        return null;
      },
    },
    pageLoadCard: {
      schema: v.object(WHERE),
      async handle(data, sender) {
        const { tabId } = await admit(data, sender);
        await browser.scripting.executeScript({
          target: { tabId },
          files: ['/card.js'],
          injectImmediately: true,
        });
        return null;
      },
    },
    pageHistory: cardFact(cardHistory),
    pageControl: cardFact(cardControl),
    pageCautions: cardFact(async (lookup, id) =>
      cardCautions(lookup, await context.blockLists(), id),
    ),
    pageDependencies: {
      schema: v.object({ ...WHERE, packageId: FullId }),
      async handle(data, sender) {
        const lookup = await context.lookup((await admit(data, sender)).network);
        const tally: Tally = {};
        for (const dependency of await withoutDetail(lookup.dependencies(data.packageId))) {
          const verdict = dependency.verdict ?? 'unavailable';
          tally[verdict] = (tally[verdict] ?? 0) + 1;
        }
        return tally;
      },
    },
    pageOpenReport: {
      schema: v.object({ ...WHERE, target: Target, isImitated: v.optional(v.boolean()) }),
      async handle(data, sender) {
        const { tabId, network } = await admit(data, sender);
        const query = new URLSearchParams({
          network: (data.isImitated && wellKnownHome(data.target)) || network,
          q: data.target,
        });
        const { windowId, index } = await browser.tabs.get(tabId);
        const url = `${browser.runtime.getURL('/')}report.html?${query}`;
        await browser.tabs.create({ url, windowId, index: index + 1, openerTabId: tabId });
        return null;
      },
    },
  };
}

function setupOf(network: string, { badges }: Settings): PageSetup {
  return { network, badges, words: badgeWords(), style: badgeStyle() };
}

/** A fault's message can name an endpoint, and a person's endpoint can hold their API key. */
function withoutDetail<Value>(reply: Promise<Value>): Promise<Value> {
  return reply.catch(() => Promise.reject(new Error('The lookup failed.')));
}
