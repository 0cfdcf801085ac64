import { expect, test } from 'vitest';
import { counterSource } from '../../localnet/build/sources';
import { launch } from '../../localnet/samples/packages';
import { useBrowser } from '../harness/suite';
import { button, inspect, link, rowsOf, section, settled, textOf, verdictOn } from './screen';

const { net, browser } = useBrowser();

async function watched(app: string) {
  const name = `@watched/${app}`;
  const first = await launch(net.world, name, 'A package to watch.');
  await net.world.attest(first, name);
  const page = await browser.openReport(first.id);
  await verdictOn(page).toBe('verified');
  await button(page, 'Watch').click();
  await button(page, 'Watching').waitFor();
  await settled(page);
  const upgrade = () => net.world.upgrade(first, { modules: counterSource(app, 2).modules });
  return { name, first, page, upgrade };
}

test('an upgrade that drops provenance is told on the report and in the popup until dismissed', async () => {
  const { page, upgrade, name } = await watched('drifter');
  const second = await upgrade();
  await button(page, 'Check again').click();
  const notice = (on) => on.locator('.notice', { hasText: `${name} changed` });
  await textOf(notice(page)).toMatch(
    /upgraded from version 1 to 2.*latest version lost provenance/,
  );
  await link(page, 'Open version 2').waitFor();
  await inspect(page, 'report-watch-notice');

  await browser.stopWorker();
  const popup = await browser.openPopup();
  await textOf(notice(popup)).toContain('upgraded from version 1 to 2');
  await rowsOf(section(popup, 'Watch list')).toEqual([[second.id, 'registered']]);
  await inspect(popup, 'popup-watch-notice');
  await button(notice(popup), 'Dismiss').click();
  await notice(popup).waitFor({ state: 'detached' });
  await notice(page).waitFor({ state: 'detached' });

  await button(popup, `Stop watching ${name}`).click();
  await section(popup, 'Watch list').waitFor({ state: 'detached' });
  await button(page, 'Watch').waitFor();
});

test('a release that is signed from another repository names both', async () => {
  const { page, upgrade, name } = await watched('mover');
  const second = await upgrade();
  await net.world.attest(second, name, { repository: 'https://github.com/stranger/mover' });
  await button(page, 'Check again').click();
  await textOf(page.locator('main')).toContain(
    'now signed from github.com/stranger/mover. Before, it was github.com/watched/mover.',
  );

  await link(page, 'Sui Provenance').click();
  await rowsOf(section(page, 'Watch list')).toEqual([[second.id, 'unconfirmed']]);
  await inspect(page, 'start-watch-list');
  await link(page, 'Open report').click();
  await textOf(page.locator('.subject-header')).toContain('Version 2');
  await button(page, 'Watching').click();
  await button(page, 'Watch').waitFor();
  expect(await button(page, 'Dismiss').count()).toBe(0);
});
