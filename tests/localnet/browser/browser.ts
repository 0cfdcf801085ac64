import type { Page } from 'playwright-core';
import { BUILT_IN_NETWORKS } from '../../../src/sites/network';
import type { Localnet } from '../localnet';
import { launchChromium, type LaunchOptions } from './launch';
import { until } from './until';
import { workerControls } from './worker';

export interface BrowserOptions extends LaunchOptions {
  /** Stored over the defaults and the `local` network. Null stores nothing, as on a new install. */
  settings?: object | null;
}

export type Browser = Awaited<ReturnType<typeof startBrowser>>;

/** Chromium with the production build, and with the localnet as its whole internet. */
export async function startBrowser(net: Localnet, options: BrowserOptions = {}) {
  const context = await launchChromium(net.port, options);
  try {
    return await control(context, net, options);
  } catch (error) {
    await context.close();
    throw error;
  }
}

async function control(context, net: Localnet, { settings = {}, profile }: BrowserOptions) {
  const errors: string[] = [];
  context.on('weberror', (event) => errors.push(`${event.page()?.url()}: ${event.error().stack}`));
  const worker = await workerControls(context);
  const url = (path: string) => `chrome-extension://${worker.extensionId}/${path}`;

  /** Stores the `local` network and `changes`; every other setting goes back to its default. */
  async function setSettings(changes: object = {}): Promise<void> {
    const networks = [...BUILT_IN_NETWORKS, net.network];
    const stored = { settingsVersion: 1, networks, ...changes };
    await worker.inWorker((value) => chrome.storage.local.set({ settings: value }), stored);
  }

  // A new install opens its welcome page, which must not take the focus in the middle of a test.
  if (!profile) {
    const welcomed = () => context.pages().some((page: Page) => page.url() === url('welcome.html'));
    await until(welcomed, 'The welcome page did not open.');
  }
  if (settings) await setSettings(settings);

  async function open(address: string): Promise<Page> {
    const page = await context.newPage();
    await page.goto(address);
    return page;
  }

  return {
    context,
    ...worker,
    /** Uncaught errors and rejections of every page, each with the page's URL. */
    errors,
    url,
    open,
    setSettings,
    readSettings: () =>
      worker.inWorker(async () => (await chrome.storage.local.get('settings')).settings),
    openOptions: () => open(url('options.html')),
    openReport: (q: string, network = 'local') =>
      open(url(`report.html?${new URLSearchParams({ network, q })}`)),

    /** The popup in a background tab, so that `over` is the active tab that it describes. */
    async openPopup(over?: Page): Promise<Page> {
      const popup = await context.newPage();
      await popup.setViewportSize({ width: 420, height: 600 });
      await over?.bringToFront();
      await popup.goto(url('popup.html'));
      return popup;
    },

    async tabIdOf(page: Page): Promise<number> {
      await page.bringToFront();
      return worker.inWorker(async () => (await chrome.tabs.query({ active: true }))[0].id);
    },

    /**
     * Allows match patterns as a person does on the browser's extensions page. No test can click
     * the browser's prompt, but `permissions.request` for allowed patterns needs none.
     */
    async allowHosts(...patterns: string[]): Promise<void> {
      const page = await open('chrome://extensions');
      for (const pattern of patterns) {
        await page.evaluate(
          ([id, host]) => chrome.developerPrivate.addHostPermission(id, host),
          [worker.extensionId, pattern],
        );
      }
      await page.close();
    },

    /** Closes every tab but one, which keeps the browser running. */
    async closePages(): Promise<void> {
      await Promise.all(
        context
          .pages()
          .slice(1)
          .map((page: Page) => page.close()),
      );
    },

    close: (): Promise<void> => context.close(),
  };
}
