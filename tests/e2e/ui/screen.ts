import type { Locator, Page } from 'playwright-core';
import { expect } from 'vitest';
import { accessibilityViolations, screenshots } from '../harness/looks';

export const section = (page: Page, name: string) =>
  page.getByRole('region', { name, exact: true });
export const verdictCard = (page: Page) => section(page, 'Verdict');
export const button = (within: Page | Locator, name: string | RegExp) =>
  within.getByRole('button', { name, exact: true });
export const link = (within: Page | Locator, name: string | RegExp) =>
  within.getByRole('link', { name, exact: true });
export const searchBox = (page: Page) => page.getByRole('combobox', { name: /^Package ID/ });

/** The visible text, with its white space folded, as an expectation that is awaited until it holds. */
export const textOf = (locator: Locator) =>
  expect.poll(async () => (await locator.allInnerTexts()).join(' ').replace(/\s+/g, ' '));

export const verdictOn = (page: Page) =>
  expect.poll(() => verdictCard(page).getAttribute('data-verdict'));

/** `[package ID, verdict]` for each row of a list of packages. */
export const rowsOf = (list: Locator) =>
  expect.poll(() =>
    list
      .locator('.package-row')
      .evaluateAll((rows) => rows.map(({ dataset }) => [dataset.package, dataset.verdict])),
  );

export async function search(page: Page, text: string, network?: string): Promise<void> {
  if (network)
    await page.getByRole('combobox', { name: 'Network', exact: true }).selectOption(network);
  await searchBox(page).fill(text);
  await searchBox(page).press('Enter');
}

export async function unfold(page: Page, name: string): Promise<Locator> {
  await section(page, name).getByRole('heading', { name, exact: true }).click();
  return section(page, name);
}

export async function settled(page: Page): Promise<void> {
  const waiting = page.locator('.loading, [data-verdict="pending"], .gist:text-is("Loading…")');
  await page.locator('main h1').waitFor({ state: 'attached' });
  await waiting.first().waitFor({ state: 'detached' });
}

/** Saves the screen for a look by eye, and holds it to axe and to its width, in light and dark. */
export async function inspect(page: Page, name: string, { wait = true } = {}): Promise<void> {
  if (wait) await settled(page);
  await screenshots(page, name, { fullPage: true });
  expect(await accessibilityViolations(page)).toEqual([]);
  const overflow = () => document.documentElement.scrollWidth - innerWidth;
  expect(await page.evaluate(overflow), 'sideways overflow').toBeLessThanOrEqual(0);
}

/** Drags a file in from outside the browser. The function that it gives lets go of it. */
export async function dragFile(page: Page, name: string, bytes: Uint8Array | number) {
  const dataTransfer = await page.evaluateHandle(
    ([name, content]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(content)], name));
      return transfer;
    },
    [name, typeof bytes === 'number' ? bytes : [...bytes]] as const,
  );
  await page.locator('main h1').waitFor({ state: 'attached' });
  await page.dispatchEvent('main', 'dragenter', { dataTransfer });
  return () => page.dispatchEvent('main', 'drop', { dataTransfer });
}
