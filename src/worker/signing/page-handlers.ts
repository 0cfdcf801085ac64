import * as v from 'valibot';
import { browser } from 'wxt/browser';
import { InputError } from '../../base/errors';
import type { Handlers, Sender } from '../../protocol/serve';
import type { WalletPageProtocol } from '../../protocol/signing/messages';
import { ObservedRequestSchema } from '../../protocol/signing/observed-request-schema';
import { webOrigin } from '../../storage/settings/addresses';
import { isWatched } from '../../storage/settings/watched-dapps';
import { KNOWN_COINS } from '../../sui/known-coins';
import type { WorkerContext } from '../context';
import { reportUrl } from '../shortcuts/query';
import { Target } from '../tabs/schemas';
import { wellKnownHome } from '../well-known-home';
import { panelRequest } from './panel-request';
import type { Requests } from './requests';
import { calledFunctionUrl, transactionUrl } from './step-url';

const KnownCoinType = v.picklist(KNOWN_COINS.map(({ type }) => type));
const Token = v.pipe(v.string(), v.maxLength(64));

export function walletPageHandlers(
  context: WorkerContext,
  requests: Requests,
  onRequest: (tabId: number) => void,
): Handlers<WalletPageProtocol> {
  async function admit({ url, tabId, frameId }: Sender) {
    const origin = webOrigin(url);
    if (
      !origin ||
      tabId === null ||
      frameId === null ||
      !isWatched(await context.settings(), origin)
    )
      throw new InputError('Signing requests are not watched on this site.');
    return { origin, tabId, frameId };
  }

  async function requestsOf(sender: Sender) {
    const { tabId, origin } = await admit(sender);
    const readings = (await requests.ofTab(tabId)).filter(({ view }) => view.origin === origin);
    return { tabId, readings };
  }

  return {
    walletRequestObserved: {
      schema: v.object({ ...ObservedRequestSchema.entries, script: Token }),
      async handle({ script, ...observed }, sender) {
        const source = await admit(sender);
        await requests.add({ ...source, script }, observed);
        onRequest(source.tabId);
        // Without the panel, the popup and the toolbar still have the request.
        loadPanel(source).catch(() => null);
        return null;
      },
    },
    walletPanel: {
      schema: v.null(),
      async handle(_, sender) {
        const { readings } = await requestsOf(sender);
        return Promise.all(readings.map((reading) => panelRequest(context, reading)));
      },
    },
    walletPreview: {
      schema: v.object({ key: Token }),
      async handle({ key }, sender) {
        const { tabId, readings } = await requestsOf(sender);
        if (readings.some(({ view }) => view.key === key)) await requests.preview(tabId, key);
        return null;
      },
    },
    walletOpenReport: {
      schema: v.object({ key: Token, target: v.union([Target, KnownCoinType]) }),
      async handle({ key, target }, sender) {
        const { tabId, readings } = await requestsOf(sender);
        const network = readings.find(({ view }) => view.key === key)?.view.network;
        if (!network) throw new InputError('This request is gone.');
        return openBeside(
          tabId,
          reportUrl({ network: wellKnownHome(target) ?? network, text: target }),
        );
      },
    },
    walletOpenCode: {
      schema: v.object({ key: Token, step: v.nullable(v.pipe(v.number(), v.safeInteger())) }),
      async handle({ key, step }, sender) {
        const { tabId, readings } = await requestsOf(sender);
        const { network, transaction } = readings.find(({ view }) => view.key === key)?.view ?? {};
        const text = await requests.textOf(key);
        if (!network || text === null) throw new InputError('This request is gone.');
        const url =
          step === null
            ? transactionUrl(network, text)
            : calledFunctionUrl(network, transaction?.commands[step]);
        if (url === null) throw new InputError('This step calls no function.');
        return openBeside(tabId, url);
      },
    },
  };
}

async function openBeside(tabId: number, url: string): Promise<null> {
  const { windowId, index } = await browser.tabs.get(tabId);
  await browser.tabs.create({ url, windowId, index: index + 1, openerTabId: tabId });
  return null;
}

/** A frame can be small or hidden, but a page of another origin must not read its transaction. */
async function loadPanel(source: { tabId: number; frameId: number; origin: string }) {
  const { tabId, frameId, origin } = source;
  const inTop = frameId === 0 || webOrigin((await browser.tabs.get(tabId)).url ?? '') === origin;
  await browser.scripting.executeScript({
    target: { tabId, frameIds: [inTop ? 0 : frameId] },
    files: ['/wallet-panel.js'],
    injectImmediately: true,
  });
}
