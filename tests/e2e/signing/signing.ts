import { toBase64 } from '@mysten/sui/utils';
import type { Frame, Page } from 'playwright-core';
import { expect, vi } from 'vitest';
import { ALL_SITES, hostPattern } from '../../../src/storage/settings/addresses';
import type { Browser } from '../../localnet/browser/browser';
import type { Ask } from '../../localnet/dapp/app';
import type { Localnet } from '../../localnet/localnet';

export const PANEL = 'sui-provenance-panel';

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
  const expected = [patterns.length, patterns.length];
  await vi.waitFor(async () => expect(await counts()).toEqual(expected), 30_000);
}

export async function registered(browser: Browser) {
  const all = await browser.inWorker(() => chrome.scripting.getRegisteredContentScripts());
  return all.filter(({ id }) => id.startsWith('wallet-'));
}

export function transactionsOf({ world, samples }: Localnet) {
  const unsigned = (build) => toBase64(world.unsigned(build));
  return {
    swap: unsigned(samples.builders.swap),
    withFailed: unsigned(samples.builders.severalPackages),
    calling: (...ids: string[]) =>
      unsigned((tx) => ids.forEach((id) => tx.moveCall({ target: `${id}::counter::create` }))),
  };
}

export async function connected<Where extends Page | Frame>(where: Where): Promise<Where> {
  await where.waitForFunction(() => window.dapp);
  await where.evaluate(() => window.dapp.connect());
  return where;
}

export const sign = (where: Page | Frame, ask: Ask): Promise<string> =>
  where.evaluate((given) => window.dapp.sign(given), ask);

/** The newest request's packages on the panel, each with its verdict. */
export const panelVerdicts = (where: Page | Frame) =>
  where
    .locator(`${PANEL} .body > .details [data-package]`)
    .evaluateAll((rows) =>
      Object.fromEntries(rows.map(({ dataset }) => [dataset.package, dataset.verdict])),
    );

export const panelText = async (where: Page | Frame): Promise<string> =>
  (await where.locator(`${PANEL} .panel`).allInnerTexts()).join('').replaceAll('\u00a0', ' ');

export async function toolbarOf(browser: Browser, page: Page) {
  const tabId = await browser.tabIdOf(page);
  return () => browser.inWorker((tabId) => chrome.action.getBadgeText({ tabId }), tabId);
}

/** Sends the observer's event as any script of the page can. */
export const forge = (where: Page | Frame, ...details: unknown[]) =>
  where.evaluate((all) => {
    for (const each of all) {
      const detail = typeof each === 'string' ? each : JSON.stringify(each);
      dispatchEvent(new CustomEvent('sui-provenance:signing-request', { detail }));
    }
  }, details);
