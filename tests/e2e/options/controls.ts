import type { Locator, Page } from 'playwright-core';

export const section = (page: Page, name: string) =>
  page.getByRole('region', { name, exact: true });

export const button = (within: Page | Locator, name: string) =>
  within.getByRole('button', { name, exact: true });

/** Presses a button that opens the file chooser, and picks a file with these contents. */
export async function chooseFile(opener: Locator, contents: string | Buffer): Promise<void> {
  const [chooser] = await Promise.all([opener.page().waitForEvent('filechooser'), opener.click()]);
  const buffer = Buffer.from(contents);
  await chooser.setFiles({ name: 'chosen.json', mimeType: 'application/json', buffer });
}

/** Presses a button that saves a file, and gives that file's JSON. */
export async function savedJson(opener: Locator) {
  const [download] = await Promise.all([opener.page().waitForEvent('download'), opener.click()]);
  return JSON.parse(Buffer.concat(await (await download.createReadStream()).toArray()).toString());
}
