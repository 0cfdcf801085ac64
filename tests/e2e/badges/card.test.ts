import { expect, test } from 'vitest';
import { badgeOf, verdictsOn } from '../../localnet/browser/badges';
import { accessibilityViolations, screenshots } from '../harness/looks';
import { useBrowser } from '../harness/suite';
import { askAsExtension, localPage, objectLink, openWithHeaders } from './stand-in';

const { net, browser } = useBrowser();
const cardOf = (page) => page.getByRole('dialog');

test('every verdict reads well in light and dark, badge and card', async () => {
  const shown = [
    'withDependencies',
    'verifiedInHistory',
    'failed',
    'registered',
    'unregistered',
    'pruned',
    'system',
  ].map((key) => net.samples[key]);
  const type = `<p>${shown[1].id}::pool::Pool&lt;0x2::sui::SUI, ${shown[2].id}::coin::COIN></p>`;
  const page = await browser.open(
    localPage(net, 'all', shown.map(({ id }) => `<div>${objectLink(id)}</div>`).join('') + type),
  );
  await expect
    .poll(() => verdictsOn(page))
    .toEqual(Object.fromEntries(shown.map(({ id, verdict }) => [id, verdict])));
  await badgeOf(page, shown[0].id).hover();
  await expect
    .poll(() => cardOf(page).innerText())
    .toMatch(/can be upgraded by one address[^]*Dependencies\s+1 failed/);
  for (const [scheme, surface] of [
    ['dark', 'rgb(27, 32, 41)'],
    ['light', 'rgb(255, 255, 255)'],
  ]) {
    await page.evaluate((value) => (document.documentElement.style.colorScheme = value), scheme);
    await expect
      .poll(() => cardOf(page).evaluate((card) => getComputedStyle(card).backgroundColor))
      .toBe(surface);
    expect(await accessibilityViolations(page)).toEqual([]);
    await screenshots(page, `card-on-${scheme}`);
  }
});

test("a badge goes by the page's own background, not by the system's scheme", async () => {
  const { id } = net.samples.verified;
  const page = await browser.open(
    localPage(
      net,
      'theme',
      `<style>.night main{background:oklch(0.2 0.03 260)}</style>${objectLink(id)}`,
    ),
  );
  const background = () =>
    badgeOf(page, id, 'verified')
      .locator('.face')
      .evaluate((button) => getComputedStyle(button).backgroundColor);
  await expect.poll(background).toBe('rgb(226, 247, 234)');
  await page.evaluate(() => document.documentElement.classList.add('night'));
  await expect.poll(background).toBe('rgb(15, 47, 31)');
});

test('the card opens, is walked and closes by keyboard, and Enter opens the report', async () => {
  const { id } = net.samples.verified;
  const page = await browser.open(localPage(net, 'keys', objectLink(id)));
  await badgeOf(page, id, 'verified').waitFor();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Tab');
  await cardOf(page).waitFor();
  await page.keyboard.press('Tab');
  expect(await cardOf(page).locator('a:focus').count()).toBe(1);
  await page.keyboard.press('Escape');
  await cardOf(page).waitFor({ state: 'detached' });
  const [report] = await Promise.all([
    browser.context.waitForEvent('page'),
    page.keyboard.press('Enter'),
  ]);
  await report.waitForURL(/report\.html/);
});

test('in a row that is one link, the badge does not follow it and the card is not clipped', async () => {
  const { id } = net.samples.failed;
  const style =
    'display:block;position:fixed;right:0;bottom:0;height:28px;overflow:hidden;transform:scale(1)';
  const row = `<a href="/object/${id}" style="${style}" onclick="window.followed = true"><span>Published an hour ago, with three modules</span> <span>${id.slice(0, 8)}…</span></a>`;
  const page = await browser.open(localPage(net, 'row', row));
  const url = page.url();
  await badgeOf(page, id, 'failed').hover();
  await cardOf(page).getByText('different code').click();
  const box = await cardOf(page).boundingBox();
  expect(box.x + box.width).toBeLessThan(1280);
  expect(box.y + box.height).toBeLessThan(800);
  await Promise.all([
    browser.context.waitForEvent('page'),
    badgeOf(page, id).locator('.badge').click(),
  ]);
  expect([page.url(), await page.evaluate(() => window.followed)]).toEqual([url, undefined]);
});

test('a strict content security policy keeps out neither badge nor card', async () => {
  const { id } = net.samples.failed;
  const policy = "default-src 'none'; require-trusted-types-for 'script'";
  const headers = { 'content-security-policy': policy };
  const page = await openWithHeaders(net, browser, headers, objectLink(id));
  await badgeOf(page, id, 'failed').hover();
  expect(await cardOf(page).evaluate((card) => getComputedStyle(card).borderRadius)).toBe('12px');
});

test("a watched package's upgrade shows on its badge until it is dismissed", async () => {
  const release = net.samples.registered;
  const page = await browser.open(localPage(net, 'watched', objectLink(release.id)));
  const text = () => badgeOf(page, release.id, 'registered').locator('.badge').innerText();
  await expect.poll(text).toMatch(/v1$/);
  await askAsExtension(browser, 'watch', { network: 'local', packageId: release.id });
  await net.world.upgrade(release);
  await askAsExtension(browser, 'clearCache', null);
  await expect.poll(text).toMatch(/newer exists\s+Changed/);
  await badgeOf(page, release.id).hover();
  await expect.poll(() => cardOf(page).innerText()).toContain('upgraded from version 1 to 2');
  await screenshots(page, 'card-changed');
  await askAsExtension(browser, 'dismissChanges', {
    network: 'local',
    originalId: release.originalId,
  });
  await expect.poll(text).not.toContain('Changed');
});
