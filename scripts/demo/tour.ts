import { relative } from 'node:path';
import type { Page } from 'playwright-core';
import {
  badgeOf,
  startBrowser,
  until,
  verdictsOn,
  type Browser,
  type Localnet,
  type SampleRequest,
} from '../../tests/localnet';
import { FOLDER, save } from './save';
import { tourRequests } from './signing-tour';

/** Without a display: prints each badge and each signing panel, and saves what a person would have seen. */
export async function tour(net: Localnet, requests: SampleRequest[]): Promise<void> {
  const browser = await startBrowser(net);
  const { showcase } = net.samples;
  try {
    const explorer = await browser.open(net.explorerUrl(`object/${showcase.id}`));
    await explorer.setViewportSize({ width: 1440, height: 960 });
    await printVerdicts(explorer, 'On the start page', showcase.packages);
    const home = await browser.open(net.explorerUrl(''));
    await printVerdicts(home, "On the explorer's home page", showcase.featured);
    await home.close();
    await saveScreens(browser, explorer, net);
    await tourRequests(browser, requests);
    console.log(`\nScreenshots are in ${relative(process.cwd(), FOLDER)}/.`);
    if (browser.errors.length > 0) throw new Error(`A page failed:\n${browser.errors.join('\n')}`);
  } finally {
    await browser.close();
  }
}

type Sample = { id: string; name: string | null; verdict: string };

async function printVerdicts(explorer: Page, title: string, packages: Sample[]): Promise<void> {
  let shown: Record<string, string> = {};
  await until(async () => {
    shown = await verdictsOn(explorer);
    return packages.every(({ id }) => id in shown && shown[id] !== 'pending');
  }, 'Some sample packages got no verdict on the explorer.');

  console.log(`\n${title}:`);
  for (const { id, name } of packages) {
    const publisher = await badgeOf(explorer, id).getAttribute('data-publisher');
    const said = publisher === 'unconfirmed' ? publisher : shown[id];
    console.log(`  ${said.padEnd(13)}${id}  ${name ?? ''}`.trimEnd());
  }
  const wrong = packages.find(({ id, verdict }) => shown[id] !== verdict);
  if (wrong) throw new Error(`The badge of ${wrong.id} should say ${wrong.verdict}.`);
}

async function saveScreens(browser: Browser, explorer: Page, net: Localnet): Promise<void> {
  const { verified, copied } = net.samples;
  await explorer.bringToFront();
  await save(explorer, 'explorer');
  await badgeOf(explorer, verified.id).hover();
  await explorer.getByRole('dialog').getByText(verified.name).first().waitFor();
  await save(explorer, 'card');

  const screens = [
    ['popup', () => browser.openPopup(explorer), copied.name],
    ['report-verified', () => browser.openReport(verified.id), verified.name],
    ['report-failed', () => browser.openReport(copied.id), copied.name],
    ['options', () => browser.openOptions(), 'mainnet'],
  ] as const;
  for (const [name, open, text] of screens) {
    const page = await open();
    await page.getByText(text).filter({ visible: true }).first().waitFor();
    await until(
      async () => (await page.locator('.loading:visible').count()) === 0,
      `The ${name} page did not finish loading.`,
    );
    await page.bringToFront();
    await save(page, name, name !== 'popup');
    await page.close();
  }
}
