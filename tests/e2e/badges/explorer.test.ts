import { expect, test } from 'vitest';
import { BADGE, badgeOf, verdictsOn } from '../../localnet/browser/badges';
import { screenshots } from '../harness/looks';
import { useBrowser } from '../harness/suite';
import { tabViewOf, toolbarOf } from './stand-in';

const { net, browser } = useBrowser();

test("a package's page has its badge, a card with the repository, and a report one click away", async () => {
  const { id, name, snapshot } = net.samples.verified;
  const page = await browser.open(net.explorerUrl(`object/${id}`));
  const badge = badgeOf(page, id, 'verified');
  await badge.hover();
  const card = page.getByRole('dialog', { name: /Provenance of package/ });
  await expect.poll(() => card.innerText()).toContain(snapshot.repository.replace('https://', ''));
  await expect.poll(() => card.innerText()).not.toMatch(/Looking up|Could not/);
  await screenshots(page, 'explorer-package');

  const [report] = await Promise.all([
    browser.context.waitForEvent('page'),
    badge.getByRole('button', { name }).click(),
  ]);
  await report.waitForURL(browser.url(`report.html?network=local&q=${id}`));
});

test("an object's page badges the package of its type, and neither the object nor its owner", async () => {
  const { objects, noDefaultName, account } = net.samples;
  const page = await browser.open(net.explorerUrl(`object/${objects.nft}`));
  await expect.poll(() => verdictsOn(page)).toEqual({ [noDefaultName.id]: 'verified' });
  await screenshots(page, 'explorer-object');
  const typeLink = await page
    .getByRole('link', { name: /::Lantern/ })
    .first()
    .boundingBox();
  expect(typeLink.width).toBeGreaterThan(typeLink.height);
  expect(net.requests().filter(({ body }) => body.includes(account))).toEqual([]);
  await expect.poll(async () => (await toolbarOf(browser, page)).mark).toBe('✓');
});

test("a transaction's page badges the called package once its card is expanded", async () => {
  const { transactions, verifiedUpgrade } = net.samples;
  const page = await browser.open(net.explorerUrl(`txblock/${transactions.swap}`));
  await page
    .getByText(/^(\d+ )?Transactions?$/)
    .last()
    .click();
  await badgeOf(page, verifiedUpgrade.id, 'verified').scrollIntoViewIfNeeded();
  await screenshots(page, 'explorer-transaction');
  await expect
    .poll(() => tabViewOf(browser, page))
    .toMatchObject({
      status: 'active',
      network: 'local',
      targets: expect.arrayContaining([verifiedUpgrade.id]),
      subject: { kind: 'transaction', text: transactions.swap },
    });
});

test('following links and going Back leaves no badge stale or doubled', async () => {
  const { objects, noDefaultName } = net.samples;
  const page = await browser.open(net.explorerUrl(`object/${objects.nft}`));
  await badgeOf(page, noDefaultName.id, 'verified').waitFor();
  const count = await page.locator(BADGE).count();
  for (let round = 0; round < 2; round++) {
    await page
      .locator(`a[href*="${noDefaultName.id}"]`)
      .first()
      .click({ position: { x: 30, y: 6 } });
    await page.getByRole('heading', { name: noDefaultName.id }).waitFor();
    await expect.poll(() => page.locator(BADGE).count()).toBeGreaterThan(count);
    await page.goBack();
    await page.getByRole('heading', { name: objects.nft }).waitFor();
    await expect.poll(() => page.locator(BADGE).count()).toBe(count);
    expect(await verdictsOn(page)).toEqual({ [noDefaultName.id]: 'verified' });
  }
});
