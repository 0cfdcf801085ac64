import { toBase64 } from '@mysten/sui/utils';
import type { Frame, Page } from 'playwright-core';
import type { Browser } from '../../localnet/browser/browser';
import type { Ask } from '../../localnet/dapp/app';
import type { Localnet } from '../../localnet/localnet';

export const PANEL = 'sui-provenance-panel';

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

/** Leaves the request open in the wallet. `window.answers` has the means to answer each in turn. */
export const askToSign = (where: Page | Frame, transaction: string): Promise<void> =>
  where.evaluate((given) => {
    (window.answers ??= []).push(window.wallet.waitForAnswer());
    window.dapp.sign({ transaction: given }).catch(() => null);
  }, transaction);

export const openDetails = (where: Page | Frame): Promise<void> =>
  where.locator(`${PANEL} .body > .rest > summary`).click();

/** The first request's packages on the panel, each with its verdict. */
export const panelVerdicts = (where: Page | Frame) =>
  where
    .locator(`${PANEL} .body > .rest [data-package]`)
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
