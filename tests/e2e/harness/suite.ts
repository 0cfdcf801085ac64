import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { startBrowser, type Browser, type BrowserOptions } from '../../localnet/browser/browser';
import type { Localnet } from '../../localnet/localnet';
import { useLocalnet } from '../../localnet/suite';

/**
 * One localnet and one browser for the tests of a file. After each test the tabs are closed, the
 * faults and the log are cleared, and any page error fails it. Settings and caches are kept.
 */
export function useBrowser(options: BrowserOptions = {}): { net: Localnet; browser: Browser } {
  const net = useLocalnet();
  const browser = {} as Browser;
  beforeAll(async () => {
    Object.assign(browser, await startBrowser(net, options));
  });
  afterEach(async () => {
    await browser.closePages();
    expect(browser.errors.splice(0), 'page errors').toEqual([]);
  });
  afterAll(() => browser.close?.());
  return { net, browser };
}
