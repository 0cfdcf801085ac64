import type { Page } from 'playwright-core';
import type { Browser } from '../../localnet/browser/browser';

const STYLE = `:root{color-scheme:light dark}
body{margin:24px;font:14px/1.9 system-ui;background:light-dark(#fff,#12161d);color:light-dark(#111,#e6e9ef)}`;

export const standIn = (body: string) =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>Stand-in</title><style>${STYLE}</style><main>${body}</main>`;

export const shortened = (id: string) => `${id.slice(0, 6)}…${id.slice(-4)}`;
export const objectLink = (id: string) => `<a href="/object/${id}">${shortened(id)}</a>`;

/** A path on the local explorer's host, whose network has the sample packages. */
export const localPage = (net, name: string, body: string) =>
  net.page(net.explorerUrl(`stand-in/${name}`), standIn(body));

/** Opens a page of the local explorer's host that is served with these response headers. */
export async function openWithHeaders(net, browser: Browser, headers: object, body: string) {
  const stop = net.serve('localhost:9001', () => ({
    status: 200,
    headers: { 'content-type': 'text/html', ...headers },
    body: standIn(body),
  }));
  try {
    return await browser.open(net.explorerUrl('own-headers'));
  } finally {
    stop();
  }
}

export async function toolbarOf(browser: Browser, page: Page) {
  return browser.inWorker(
    async (tabId) => ({
      mark: await chrome.action.getBadgeText({ tabId }),
      title: await chrome.action.getTitle({ tabId }),
    }),
    await browser.tabIdOf(page),
  );
}

/** Calls the worker as the extension's own pages do. */
export async function askAsExtension(browser: Browser, type: string, data: unknown) {
  const own = await browser.open(browser.url('welcome.html'));
  const reply = await own.evaluate(
    (message) => chrome.runtime.sendMessage({ ...message, id: 0, timestamp: 0 }),
    { type, data },
  );
  await own.close();
  if (reply.err) throw new Error(reply.err.message);
  return reply.res;
}

export const tabViewOf = async (browser: Browser, page: Page) =>
  askAsExtension(browser, 'tab', { tabId: await browser.tabIdOf(page) });
