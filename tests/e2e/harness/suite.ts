import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { startLocalnet, type Localnet } from '../../localnet/localnet';
import { startBrowser, type Browser, type BrowserOptions } from './browser';

/**
 * One localnet and one browser for the tests of a file. After each test the tabs are closed, the
 * faults and the log are cleared, and any page error fails it. Settings and caches are kept.
 */
export function useBrowser(options: BrowserOptions = {}): { net: Localnet; browser: Browser } {
  const [net, browser] = [{} as Localnet, {} as Browser];
  beforeAll(async () => {
    Object.assign(net, await startLocalnet());
    Object.assign(browser, await startBrowser(net, options));
  });
  afterEach(async () => {
    await browser.closePages();
    net.reset();
    expect(browser.errors.splice(0), 'page errors').toEqual([]);
  });
  afterAll(async () => {
    await browser.close?.();
    await net.close?.();
  });
  return { net, browser };
}
