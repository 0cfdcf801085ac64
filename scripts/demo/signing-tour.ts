import type { Page } from 'playwright-core';
import { SAMPLE_DAPP, until, watch, type Browser, type SampleRequest } from '../../tests/localnet';
import { save } from './save';

const LAPTOP = { width: 1366, height: 650 };

/** Clicks each button of the sample dapp, and prints and photographs the panel with its preview. */
export async function tourRequests(browser: Browser, requests: SampleRequest[]): Promise<void> {
  await watch(browser, [SAMPLE_DAPP]);
  for (const { name, label } of requests) {
    const page = await browser.open(SAMPLE_DAPP);
    await page.setViewportSize(LAPTOP);
    await page.getByRole('button', { name: label }).click();
    await page.getByRole('button', { name: 'Preview the result' }).click();
    await page.locator('[data-preview="shown"]').waitFor();
    await until(
      async () => !/Still reading|being checked/.test(await gistOf(page)),
      `The panel for "${label}" did not finish reading.`,
    );
    console.log(`\nOn the sample dapp, "${label}":\n${(await gistOf(page)).replace(/^/gm, '  ')}`);
    await save(page, `signing-${name}`);
    await page.close();
  }
}

/** All that the panel shows before its details are unfolded. */
async function gistOf(page: Page): Promise<string> {
  const parts = await page.locator('sui-provenance-panel .body > :not(details)').allInnerTexts();
  return parts.join('\n').replace(/\n+/g, '\n');
}
