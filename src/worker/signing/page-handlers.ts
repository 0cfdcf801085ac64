import * as v from 'valibot';
import { browser } from 'wxt/browser';
import { InputError } from '../../base/errors';
import { Token } from '../../protocol/fields';
import type { Handlers, Sender } from '../../protocol/serve';
import type { RequestView, WalletPageProtocol } from '../../protocol/signing/messages';
import { MOST_REQUESTS } from '../../protocol/signing/observed-request';
import { ObservedRequestSchema } from '../../protocol/signing/observed-request-schema';
import { webOrigin } from '../../storage/settings/addresses';
import { isWatched } from '../../storage/settings/watched-dapps';
import { KNOWN_COINS } from '../../sui/known-coins';
import type { WorkerContext } from '../context';
import type { News } from '../news';
import { reportUrl } from '../shortcuts/query';
import { Target } from '../tabs/schemas';
import { wellKnownHome } from '../well-known-home';
import { panelRequest } from './panel-request';
import type { Requests, Source } from './requests';
import { calledFunctionUrl, transactionUrl } from './step-url';

const KnownCoinType = v.picklist(KNOWN_COINS.map(({ type }) => type));
const NOT_WATCHED = 'Signing requests are not watched on this site.';

export function walletPageHandlers(
  context: Pick<WorkerContext, 'settings'>,
  requests: Requests,
  news: News<number>,
): Handlers<WalletPageProtocol> {
  /** A frame shows its own origin's requests. The top one also shows those of cramped frames. */
  function shownIn(sender: Sender): Promise<RequestView[]> {
    const { tabId, frameId, origin } = placeOf(sender);
    return requests.ofTab(tabId, (it) => it.origin === origin || (it.isCramped && frameId === 0));
  }

  async function find(sender: Sender, key: string): Promise<RequestView & { network: string }> {
    await requests.resume(placeOf(sender).tabId);
    const view = (await shownIn(sender)).find((it) => it.key === key);
    if (!view?.network) throw new InputError('This request is gone.');
    return { ...view, network: view.network };
  }

  return {
    walletRequestsObserved: {
      schema: v.object({
        requests: v.pipe(v.array(ObservedRequestSchema), v.maxLength(MOST_REQUESTS)),
        script: Token,
        isCramped: v.boolean(),
      }),
      async handle({ requests: observed, ...document }, sender) {
        const source = { ...placeOf(sender), ...document };
        if (!isWatched(await context.settings(), source.origin)) throw new InputError(NOT_WATCHED);
        await requests.add(source, observed);
        // Without the panel, the popup and the toolbar still have the request.
        loadPanel(source).catch(() => null);
        return null;
      },
    },
    walletPageLeft: {
      schema: v.object({ script: Token }),
      handle: ({ script }, sender) =>
        requests.forget(placeOf(sender).tabId, script).then(() => null),
    },
    walletPanel: {
      schema: v.object({ after: v.nullable(Token) }),
      async handle({ after }, sender) {
        const { tabId } = placeOf(sender);
        await requests.resume(tabId);
        const revision = await news.next(tabId, after);
        const views = await shownIn(sender);
        return {
          value: views.map(panelRequest),
          revision,
          isFinal: !views.some((it) => it.isBusy),
        };
      },
    },
    walletPreview: {
      schema: v.object({ key: Token }),
      async handle({ key }, sender) {
        await find(sender, key);
        await requests.preview(placeOf(sender).tabId, key);
        return null;
      },
    },
    walletOpenReport: {
      schema: v.object({ key: Token, target: v.union([Target, KnownCoinType]) }),
      async handle({ key, target }, sender) {
        const { network } = await find(sender, key);
        return openBeside(
          placeOf(sender).tabId,
          reportUrl({ network: wellKnownHome(target) ?? network, text: target }),
        );
      },
    },
    walletOpenCode: {
      schema: v.object({ key: Token, step: v.nullable(v.pipe(v.number(), v.safeInteger())) }),
      async handle({ key, step }, sender) {
        const { tabId } = placeOf(sender);
        const { network, shown } = await find(sender, key);
        const content = (await requests.stored(tabId)).find((it) => it.key === key)?.content;
        if (!content || !('text' in content)) throw new InputError('This request is gone.');
        const url =
          step === null
            ? transactionUrl(network, content.text)
            : calledFunctionUrl(network, shown?.transaction.commands[step]);
        if (url === null) throw new InputError('This step calls no function.');
        return openBeside(tabId, url);
      },
    },
  };
}

function placeOf({ url, tabId, frameId }: Sender): Pick<Source, 'origin' | 'tabId' | 'frameId'> {
  const origin = webOrigin(url);
  if (!origin || tabId === null || frameId === null) throw new InputError(NOT_WATCHED);
  return { origin, tabId, frameId };
}

async function openBeside(tabId: number, url: string): Promise<null> {
  const { windowId, index } = await browser.tabs.get(tabId);
  await browser.tabs.create({ url, windowId, index: index + 1, openerTabId: tabId });
  return null;
}

/** The top frame draws it, unless that is another origin's and the dapp's own frame has the room. */
async function loadPanel({ tabId, frameId, origin, isCramped }: Source): Promise<void> {
  const load = (frame: number): Promise<unknown> =>
    browser.scripting.executeScript({
      target: { tabId, frameIds: [frame] },
      files: ['/wallet-panel.js'],
      injectImmediately: true,
    });
  const inTop =
    frameId === 0 || isCramped || webOrigin((await browser.tabs.get(tabId)).url ?? '') === origin;
  // The browser may not have given access to the top frame's site.
  await (inTop ? load(0).catch(() => load(frameId)) : load(frameId));
}
