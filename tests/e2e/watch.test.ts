import { beforeEach, expect, test } from 'vitest';
import { badgeOf } from '../localnet/browser/badges';
import { launch } from '../localnet/samples/packages';
import { useBrowser } from './harness/suite';
import { button } from './options/controls';

const { net, browser } = useBrowser();

const entries = () =>
  browser.inWorker(async () => (await chrome.storage.local.get('watchList')).watchList.packages);

/** Brings the hourly alarm forward. */
const recheck = () =>
  browser.inWorker(() =>
    chrome.alarms.create('recheck-watched', { when: Date.now(), periodInMinutes: 60 }),
  );

/** Publishes a verified package, and presses Watch on its report. */
async function watched(name: string) {
  const release = await launch(net.world, name, 'A counter.');
  await net.world.attest(release, name);
  const report = await browser.openReport(release.id);
  await button(report, 'Watch').click();
  await button(report, 'Watching').waitFor();
  await report.close();
  return release;
}

beforeEach(() => browser.inWorker(() => chrome.storage.local.remove('watchList')));

test('an upgrade shows on an open badge and in the popup until it is dismissed', async () => {
  const first = await watched('@watched/upgraded');
  const tab = await browser.open(net.page(net.explorerUrl('upgraded'), `<p>${first.id}</p>`));
  await badgeOf(tab, first.id, 'verified').waitFor();
  const second = await net.world.upgrade(first);
  await net.world.attest(second, '@watched/upgraded');
  await browser.stopWorker();
  await recheck();

  const mark = badgeOf(tab, first.id).getByText('Changed');
  await mark.waitFor();
  await expect
    .poll(entries)
    .toMatchObject([{ packageId: second.id, changes: [{ kind: 'upgraded', from: 1, to: 2 }] }]);
  const popup = await browser.openPopup(tab);
  await popup.getByText('@watched/upgraded changed on local').waitFor();
  await button(popup, 'Dismiss').click();
  await mark.waitFor({ state: 'detached' });
  expect(await entries()).toMatchObject([{ version: 2, changes: [] }]);
});

test('an upgrade without provenance is told as both', async () => {
  await net.world.upgrade(await watched('@watched/bare'));
  await recheck();
  const popup = await browser.openPopup();
  await popup.getByText('Its latest version lost provenance.').waitFor();
  expect((await entries())[0].changes.map(({ kind }) => kind)).toEqual([
    'upgraded',
    'lost-provenance',
  ]);
});

test('a release signed from another repository names both', async () => {
  const repository = 'https://github.com/stranger/moved';
  const second = await net.world.upgrade(await watched('@watched/moved'));
  await net.world.attest(second, '@watched/moved', { repository });
  await recheck();
  const line = (await browser.openPopup())
    .getByRole('listitem')
    .getByText('stranger/moved')
    .first();
  expect(await line.innerText()).toContain('watched/moved');
});
