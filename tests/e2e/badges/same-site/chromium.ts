import { launch } from 'puppeteer-core';
import { BUILT_IN_NETWORKS } from '../../../../src/sites/network';
import { findBrowser } from '../../../localnet/browser/find-browser';
import { BUILD, extensionFlags, networkFlags } from '../../../localnet/browser/launch';
import type { Localnet } from '../../../localnet/localnet';

/** Under Firefox's driver, since Playwright switches the back-forward cache off. */
export async function startChromium(net: Localnet) {
  const chromium = await launch({
    executablePath: findBrowser(),
    enableExtensions: true,
    acceptInsecureCerts: true,
    defaultViewport: { width: 1280, height: 800 },
    timeout: 120_000,
    args: [
      ...extensionFlags(BUILD),
      ...networkFlags(net.port, ['*']),
      '--no-proxy-server',
      '--no-sandbox',
    ],
  });
  try {
    const welcome = await chromium.waitForTarget((it) => it.url().endsWith('/welcome.html'));
    const own = await welcome.asPage();
    await own.waitForFunction(() => globalThis.chrome?.storage, { polling: 50 });
    await own.evaluate((settings) => chrome.storage.local.set({ settings }), {
      settingsVersion: 1,
      networks: [...BUILT_IN_NETWORKS, net.network],
    });
    return {
      newPage: () => chromium.newPage(),
      close: () => chromium.close(),
    };
  } catch (error) {
    await chromium.close();
    throw error;
  }
}
