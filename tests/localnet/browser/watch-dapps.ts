import { ALL_SITES, hostPattern } from '../../../src/storage/settings/addresses';
import type { Browser } from './browser';
import { until } from './until';

/** Grants the hosts, stores the settings, and waits until the scripts are registered. */
export async function watch(browser: Browser, origins: string[] | 'all', others: object = {}) {
  const dapps = { allSites: origins === 'all', origins: origins === 'all' ? [] : origins };
  const patterns = origins === 'all' ? ALL_SITES : origins.map(hostPattern);
  await browser.allowHosts(...patterns);
  const options = await browser.openOptions();
  await options.evaluate((origins) => chrome.permissions.request({ origins }), patterns);
  await options.close();
  await browser.setSettings({ dapps, ...others });
  const counts = async () => (await registered(browser)).map(({ matches }) => matches.length);
  await until(
    async () => String(await counts()) === String([patterns.length, patterns.length]),
    'The scripts that watch signing requests were not registered.',
  );
}

export async function registered(browser: Browser) {
  const all = await browser.inWorker(() => chrome.scripting.getRegisteredContentScripts());
  return all.filter(({ id }) => id.startsWith('wallet-'));
}
