import { expect, test } from 'vitest';
import { useBrowser } from '../harness/suite';
import { inspect, rowsOf, search, section, settled, textOf } from '../ui/screen';
import { verdictCard, verdictOn } from '../ui/screen';

const { net, browser } = useBrowser();

async function popupWith(text: string) {
  const popup = await browser.openPopup(await browser.open(net.page('https://blank.test/', '')));
  await search(popup, text, 'local');
  return popup;
}

test("a function's type arguments are named with their own verdicts", async () => {
  const { verifiedUpgrade, failed } = net.samples;
  const popup = await popupWith(`${verifiedUpgrade.id}::pool::swap<${failed.id}::feed::Feed>`);
  await textOf(popup.locator('main')).toContain('does not cover its type arguments');
  await rowsOf(section(popup, 'Packages of the type arguments')).toEqual([[failed.id, 'failed']]);
  await inspect(popup, 'member-arguments');
});

test.for([
  ['no::SUCH', 'type'],
  ['pool::missing', 'function'],
  ['missing', 'module'],
])('%s is no such %s, and the package is shown under that', async ([member, kind]) => {
  const popup = await popupWith(`${net.samples.verifiedUpgrade.id}::${member}`);
  await textOf(popup.locator('main')).toContain(`There is no such ${kind}`);
  await verdictOn(popup).toBe('verified');
  await inspect(popup, `member-no-${kind}`);
});

test('a function that is there gets no remark', async () => {
  const popup = await popupWith(`${net.samples.verifiedUpgrade.id}::pool::swap`);
  await verdictOn(popup).toBe('verified');
  await settled(popup);
  expect(await popup.locator('main').innerText()).not.toMatch(/no such|does not cover/);
});

test('two packages at once are refused, and neither verdict is shown', async () => {
  const { verified, failed } = net.samples;
  const popup = await popupWith(`${verified.id}::a::f ${failed.id}::b::g`);
  await textOf(popup.locator('main')).toContain('more than one thing');
  expect(await verdictCard(popup).count()).toBe(0);
  await inspect(popup, 'two-packages');
});
