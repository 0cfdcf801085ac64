import { join } from 'node:path';
import { launch } from 'puppeteer-core';
import { vi } from 'vitest';
import { BUILT_IN_NETWORKS } from '../../../src/sites/network';
import { findFirefox } from '../../localnet/browser/find-browser';
import type { Localnet } from '../../localnet/localnet';

export const FIREFOX_BUILD = join(import.meta.dirname, '../../../.output/firefox-mv3');

/** Firefox makes up a new origin for each install, unless it is given one. */
const UUID = '5a1f0c1e-0000-4000-8000-000000000001';

/** Real Firefox with the production build, and with the localnet as its whole internet. */
export async function startFirefox(net: Localnet) {
  const firefox = await launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    acceptInsecureCerts: true,
    defaultViewport: { width: 1280, height: 800 },
    timeout: 120_000,
    // Lets the driver into the extension's own pages.
    args: ['--remote-allow-system-access'],
    extraPrefsFirefox: {
      'network.proxy.type': 0,
      'network.dns.forceResolve': '127.0.0.1',
      'network.socket.forcePort': [80, 443, 9000, 9001, 9124]
        .map((from) => `${from}=${net.port}`)
        .join(';'),
      'extensions.webextensions.uuids': JSON.stringify({ 'sui-provenance@extension': UUID }),
      // No test can click the browser's own prompt.
      'extensions.webextOptionalPermissionPrompts': false,
    },
  });
  const errors: string[] = [];
  const pages = [];

  async function open(address: string) {
    const page = await firefox.newPage();
    pages.push(page);
    page.setDefaultTimeout(45_000);
    page.on('pageerror', (error) => errors.push(`${address}: ${error.message}`));
    if (!address.startsWith('moz-extension:')) await page.goto(address);
    else {
      // The driver hears of no navigation to an extension's page, so the page itself is asked.
      page.goto(address, { timeout: 0 }).catch(() => {});
      const loaded = () =>
        page.evaluate(() => location.protocol + document.readyState).catch(() => '');
      await vi.waitUntil(async () => (await loaded()) === 'moz-extension:complete', 60_000);
    }
    return page;
  }

  const openOwn = (path: string) => open(`moz-extension://${UUID}/${path}`);
  try {
    await firefox.installExtension(FIREFOX_BUILD);
    const own = await openOwn('welcome.html');
    pages.length = 0;
    const inExtension = (run, ...args) => own.evaluate(run, ...args);
    const setNetworks = (...added) =>
      inExtension((settings) => browser.storage.local.set({ settings }), {
        settingsVersion: 1,
        networks: [...BUILT_IN_NETWORKS, ...added],
      });
    await setNetworks(net.network);
    return {
      open,
      newPage: () => firefox.newPage(),
      openOwn,
      inExtension,
      setNetworks,
      errors,
      /** Asks the background page as the extension's own pages do. */
      ask: async (type, data) =>
        (
          await inExtension((message) => browser.runtime.sendMessage(message), {
            id: 0,
            timestamp: 0,
            type,
            data,
          })
        ).res,
      closePages: () => Promise.all(pages.splice(0).map((page) => page.close())),
      close: () => firefox.close(),
    };
  } catch (error) {
    await firefox.close();
    throw error;
  }
}
