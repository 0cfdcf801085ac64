import { readFileSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { BADGE } from '../localnet/browser/badges';
import { DAPP, serveDapp } from '../localnet/dapp/dapp';
import { approvalUrl, serveSlush } from '../localnet/dapp/slush';
import { API, TOKEN } from '../localnet/github/github';
import { startLocalnet } from '../localnet/localnet';
import { casesNetwork, knownCases } from '../support/cases';
import { describeShared } from '../support/shared';
import { startFirefox } from './harness/firefox';
import { PANEL, transactionsOf } from './signing/signing';

let net, firefox;
beforeAll(async () => {
  net = await startLocalnet();
  firefox = await startFirefox(net);
});
afterEach(async () => {
  await firefox.closePages();
  expect(firefox.errors.splice(0), 'page errors').toEqual([]);
});
afterAll(async () => {
  await firefox?.close();
  await net.close();
});

const textOf = (page, selector = 'body') =>
  expect.poll(() =>
    page.evaluate((css) => {
      const found = document.querySelector(css);
      return found?.shadowRoot?.textContent ?? found?.innerText ?? '';
    }, selector),
  );

const badge = (id, verdict) => `${BADGE}[data-package="${id}"][data-verdict="${verdict}"]`;
const report = (q) =>
  firefox.openOwn(`report.html?${new URLSearchParams({ network: 'local', q })}`);

async function press(page, label) {
  const button = await page.waitForSelector(`::-p-xpath(//button[normalize-space()="${label}"])`);
  await button.click();
}

test('the real explorer gets badges with cards, and the popup lists them', async () => {
  const { id, name, snapshot } = net.samples.noDefaultName;
  const page = await firefox.open(net.explorerUrl(`object/${id}`));
  await (await page.waitForSelector(badge(id, 'verified'))).hover();
  await textOf(page, badge(id, 'verified')).toContain(snapshot.repository.replace('https://', ''));

  const tabId = await firefox.inExtension(
    async () => (await browser.tabs.query({ active: true }))[0].id,
  );
  await textOf(await firefox.openOwn(`popup.html?tab=${tabId}`)).toContain(name);
});

test('the report, a transaction and an object fill in', async () => {
  const { verifiedInHistory, transactions, objects } = net.samples;
  await textOf(await report(verifiedInHistory.id)).toMatch(
    /Signed provenance from[^]*All 9 passed[^]*min_out/,
  );
  await textOf(await report(transactions.swap)).toMatch(/amount: \d+/);
  await textOf(await report(objects.copiedNft)).toMatch(/Unregistered[^]*Lantern/);
});

test('a package is rebuilt from its source', async () => {
  const page = await report(net.samples.verified.id);
  await press(page, 'Rebuild from source');
  await textOf(page).toContain('Reproduced');
});

test('a file that is dropped is checked', async () => {
  const evidence = await firefox.ask('evidence', {
    network: 'local',
    packageId: net.samples.failed.id,
  });
  const page = await firefox.openOwn('report.html');
  await page.evaluate((text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], 'evidence.json'));
    document.body.dispatchEvent(
      new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }),
    );
  }, JSON.stringify(evidence));
  await textOf(page).toContain('signed for different code');
});

test('a host that is withheld is named, and can be asked for', async () => {
  await firefox.inExtension(() =>
    browser.permissions.remove({ origins: ['https://suivision.xyz/*'] }),
  );
  const popup = await firefox.openOwn('popup.html');
  await textOf(popup).toMatch(/has not granted access[^]*suivision\.xyz/);
  await press(popup, 'Allow access');
  await textOf(popup).not.toContain('has not granted');
});

test('a dapp that is switched on gets the panel, and so does Slush', async () => {
  await serveDapp(net);
  serveSlush(net);
  const transaction = transactionsOf(net).withFailed;
  const options = await firefox.openOwn('options.html');
  await (await options.waitForSelector('::-p-xpath(//label[.="Watch on all sites"])')).click();
  const registered = () =>
    firefox.inExtension(async () => (await browser.scripting.getRegisteredContentScripts()).length);
  await expect.poll(registered).toBeGreaterThan(1);

  for (const order of ['wallet-first', 'app-first']) {
    const dapp = await firefox.open(`${DAPP}/?order=${order}`);
    await dapp.evaluate((ask) => window.dapp.connect().then(() => window.dapp.sign(ask)), {
      transaction,
      as: 'text',
    });
    expect(await dapp.evaluate(() => window.wallet.received.map(({ text }) => text))).toEqual([
      transaction,
    ]);
    await textOf(dapp, `${PANEL}[data-verdict="failed"]`).toContain('min_out');
  }
  const slush = await firefox.open(approvalUrl({ transaction }, '?keep'));
  await textOf(slush, `${PANEL}[data-verdict="failed"]`).toContain('min_out');
});

test('a token moves out of the settings, and goes to GitHub only once that is allowed', async () => {
  const local = () => firefox.inExtension(() => browser.storage.local.get(null));
  const { settings } = await local();
  await firefox.inExtension((it) => browser.storage.local.set({ settings: it }), {
    ...settings,
    githubToken: TOKEN,
  });
  async function sent() {
    net.github.reset();
    await firefox.ask('diagnose', net.network);
    return new Set(net.github.callsTo(API).map(({ authorization }) => authorization));
  }
  const options = await firefox.openOwn('options.html');
  await textOf(options, '#services').toContain('not sent until you allow');
  expect(JSON.stringify(await local())).not.toContain(TOKEN);
  expect(await sent()).toEqual(new Set([undefined]));

  await options.bringToFront();
  await (await options.waitForSelector('#services form:has([type=password]) button')).click();
  await textOf(options, '#services').not.toContain('not sent until you allow');
  expect(await sent()).toEqual(new Set([`Bearer ${TOKEN}`]));
});

describeShared('evidence in the background page', () => {
  test('every known case gets its verdict and reason', async () => {
    const samples = casesNetwork(net.network);
    await firefox.setNetworks(net.network, samples);
    for (const { name, path, rootPath, verdict, reason } of knownCases()) {
      const evidence = {
        ...JSON.parse(readFileSync(path, 'utf8')),
        ...(rootPath && { network: 'samples' }),
      };
      expect(
        await firefox.ask('checkEvidence', { text: JSON.stringify(evidence) }),
        name,
      ).toMatchObject({ verdict, reason });
    }
  });
});
