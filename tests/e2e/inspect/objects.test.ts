import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { counterSource } from '../../localnet/build/sources';
import { describeShared, sharedJson } from '../../support/shared';
import { useBrowser } from '../harness/suite';
import { button, inspect, link, rowsOf, search, section, settled, textOf } from '../ui/screen';
import { unfold, verdictCard, verdictOn } from '../ui/screen';

const { net, browser } = useBrowser();
const PICTURE = readFileSync(new URL('../../../assets/public/icons/128.png', import.meta.url));

const display = (page: Page) => section(page, 'How it presents itself');
const origin = (page: Page) => page.locator('.origin');
const originOn = (page: Page) => expect.poll(() => origin(page).getAttribute('data-package'));
const requestsTo = (host: string) => net.log.filter(({ url }) => url.host === host);

function addTicket(fields: object) {
  const value = { name: 'Ticket', description: 'Admits one.', url: '', ...fields };
  return net.world.addObject({ type: `${net.samples.noDefaultName.id}::lantern::Ticket`, value });
}

test('two look-alike NFTs show the same name, and are told apart by their packages', async () => {
  const { objects, noDefaultName: studio, unregistered: copyist } = net.samples;
  const real = await browser.openReport(objects.nft);
  await verdictOn(real).toBe('verified');
  await textOf(origin(real)).toContain(`Lantern is defined in ${studio.name}, version 1.`);
  await textOf(display(real)).toMatch(/creator's own claims.*Abyssal Lantern #212/);
  const top = async (part) => (await part.boundingBox()).y;
  expect(await top(verdictCard(real))).toBeLessThan(await top(display(real)));
  await inspect(real, 'object-nft');

  const copy = await browser.openReport(objects.copiedNft);
  await verdictOn(copy).toBe('unregistered');
  await originOn(copy).toBe(copyist.id);
  await textOf(display(copy)).toContain('Abyssal Lantern #212');
  await textOf(section(copy, 'Type and owner')).toContain(`${copyist.id}::lantern::Lantern`);
  await inspect(copy, 'object-copy');
});

test('each Display key stands beside its template, and an error spoils only its own key', async () => {
  const v2 = await browser.openReport(net.samples.objects.nft);
  await textOf(display(v2)).toMatch(/name Abyssal Lantern #212 Template \{name\}.*Display V2/);
  const v1 = await browser.openReport(net.samples.objects.copiedNft);
  await textOf(display(v1)).toMatch(/1 error rarity Error .*not found Template \{rarity\}/);
  await textOf(display(v1)).toMatch(/creator Lanternfish Studio.*Display V1/);
});

test('an ipfs image comes through the gateway of the options, on a click, with no referrer', async () => {
  net.serve('gateway.example', () => ({ headers: { 'content-type': 'image/png' }, body: PICTURE }));
  await browser.setSettings({ ipfsGateway: 'https://gateway.example' });
  const page = await browser.openReport(net.samples.objects.nft);
  await textOf(display(page)).toContain('gateway.example will see your IP address');
  await settled(page);
  expect(requestsTo('gateway.example')).toEqual([]);

  await button(page, 'Show image').click();
  const width = () =>
    display(page)
      .getByRole('img')
      .evaluate((image) => image.naturalWidth);
  await expect.poll(width).toBe(128);
  const [request] = requestsTo('gateway.example');
  expect(request.url.pathname).toBe('/ipfs/bafkreilanternfish212/lantern.png');
  expect(request.headers.referer).toBeUndefined();
  await inspect(page, 'object-image');
  await browser.setSettings();
});

test('an NFT with no Display falls back on its fields, and an image that fails says so', async () => {
  net.serve('lanternfish.example', () => ({ status: 404 }));
  const page = await browser.openReport(net.samples.objects.nftWithoutDisplay);
  await textOf(display(page)).toMatch(/Night dive ticket Admits one\..*has no Display/);
  await button(page, 'Show image').click();
  await textOf(display(page)).toContain('lanternfish.example gave no image');
});

test("a creator's markup and controls stay text, and an http address is no link or image", async () => {
  const name = '<img src=x>\u202eVerified';
  const page = await browser.openReport(addTicket({ name, url: 'http://lanternfish.example/a' }));
  await textOf(display(page)).toContain('<img src=x>\\u{202e}Verified');
  await textOf(display(page)).toContain('only https and ipfs');
  expect(await page.locator('main img, main a[href^="http:"]').count()).toBe(0);
  await textOf(page.locator('h1')).toBe('Ticket');
});

test("a coin gets its own package's verdict, never that of Sui's Coin", async () => {
  const page = await browser.openReport(net.samples.objects.coin);
  await verdictOn(page).toBe('registered');
  await originOn(page).toBe(net.samples.registered.id);
  await textOf(origin(page)).toContain("Coin itself is Sui's");
  await textOf(section(page, 'How the coin presents itself')).toMatch(/Tidewater.*Symbol TIDE/);
  await inspect(page, 'object-coin');
});

test('a verified pool of a failed type shows both packages, the failed one first', async () => {
  const { verifiedInHistory: amm, failed } = net.samples;
  const page = await browser.openReport(
    `${amm.id}::pool::Pool<0x2::sui::SUI, ${failed.id}::feed::Feed>`,
  );
  await rowsOf(section(page, 'Packages behind this type')).toEqual([
    [failed.id, 'failed'],
    [amm.id, 'verified'],
  ]);
  await textOf(page.getByRole('alert')).toContain(failed.name);
  expect(await verdictCard(page).count()).toBe(0);
  await inspect(page, 'type-several');
});

test('a type named by the latest version gets the verdict of the version that defined it', async () => {
  const { verifiedInHistory: first, verifiedUpgrade: latest } = net.samples;
  const page = await browser.openReport(`${latest.name}::pool::Pool`);
  await originOn(page).toBe(first.id);
  await textOf(page.locator('main')).toMatch(/for version 1 only.*The latest is version 3/);
  await textOf(section(page, 'Definition')).toMatch(/struct Pool<.*reserve_a: Balance<T0>/);
  await inspect(page, 'type-older');
  await link(page, 'Open version 3').click();
  await textOf(page.locator('.subject-header')).toContain(latest.id);
});

test('a type shows its Display templates', async () => {
  const page = await browser.openReport(`${net.samples.noDefaultName.id}::lantern::Lantern`);
  await textOf(section(page, 'Display templates')).toContain('example/lantern/{id}');
  await inspect(page, 'type-templates');
});

test("a type that does not exist says so, and a wrong argument never gets Sui's verdict", async () => {
  const { verified } = net.samples;
  const plain = await browser.openReport(`${verified.id}::vault::Nothing`);
  await textOf(plain.locator('main')).toContain('has no type vault::Nothing');
  await verdictOn(plain).toBe('verified');
  const coin = await browser.openReport(`0x2::coin::Coin<${net.samples.account}::a::B>`);
  await textOf(coin.locator('main')).toContain(`There is no package ${net.samples.account}`);
  expect(await verdictCard(coin).count()).toBe(0);
});

test('fields look like what they are, and large integers stay exact', async () => {
  const { nft, pool, order } = net.samples.objects;
  const fieldsOf = async (id) => section(await browser.openReport(id), 'Fields');
  await textOf(await fieldsOf(nft)).toMatch(
    /"glow" "amber" "depth" "2400 m" "age" "ancient" edition ?Option<u64> 212/,
  );
  await textOf(await fieldsOf(pool)).toContain('18446744073709551615');
  const fields = await fieldsOf(order);
  await textOf(fields).toMatch(/Sell limit ?u64 3500000.*expiry ?Option<u64> none/);
  await textOf(fields).toContain('[100, 250]');
  await inspect(fields.page(), 'object-order');
  await fields.getByText('side', { exact: true }).click();
  await textOf(fields).toMatch(/Sell sizes/);
});

test('a VersionControl is a table of functions against versions', async () => {
  const page = await browser.openReport(net.samples.objects.vault);
  const rows = section(page, 'Version control').getByRole('row');
  await textOf(rows).toBe(
    'Function v0 v1 v2 deposit allowed allowed not allowed withdraw not allowed allowed allowed',
  );
  await inspect(page, 'object-vault');
});

test('a Display that cannot be read leaves the verdict and the fields, and can be retried', async () => {
  const fault = net.faults.add('graphql-errors', { operation: 'RenderedDisplay' });
  const page = await browser.openReport(net.samples.objects.nft);
  await verdictOn(page).toBe('verified');
  await textOf(section(page, 'Fields')).toContain('Abyssal Lantern');
  await textOf(display(page)).toContain('The Display could not be read');
  fault.clear();
  await button(display(page), 'Try again').click();
  await textOf(display(page)).toContain('Lanternfish Studio');
});

test('an object with no layout keeps its verdict, and shows its contents as they are', async () => {
  const edit = (json) => ((json.data.object.asMoveObject.contents.type.layout = null), json);
  net.faults.add('edit', { operation: 'InspectObject', edit });
  const page = await browser.openReport(net.samples.objects.feed);
  await verdictOn(page).toBe('failed');
  await textOf(section(page, 'Fields')).toMatch(/in Base64.*no usable layout.* [\w+/]{54}==$/);
});

test("the popup on an explorer's object page shows the object under its package's verdict", async () => {
  const tab = await browser.open(net.explorerUrl(`object/${net.samples.objects.copiedNft}`));
  const popup = await browser.openPopup(tab);
  await verdictOn(popup).toBe('unregistered');
  await textOf(section(popup, 'This object')).toContain('Abyssal Lantern #212');
  await textOf(await unfold(popup, 'Fields')).toContain('amber');
  await inspect(popup, 'popup-object');
});

test("the popup on an explorer's coin page shows the coin's package", async () => {
  const mainnet = net.worlds.mainnet;
  const release = await mainnet.publish(counterSource('pearl'));
  const type = `${release.id}::counter::Counter`;
  mainnet.setCoinMetadata(type, { name: 'USD Coin', symbol: 'USDC', decimals: 6, description: '' });
  const url = `https://suiscan.xyz/mainnet/coin/${type}/txs`;
  net.page(url, '<!doctype html><title>Coin</title><h1>USD Coin</h1>');
  const popup = await browser.openPopup(await browser.open(url));
  await verdictOn(popup).toBe('unregistered');
  await textOf(section(popup, 'This type')).toMatch(/Counter is defined in.*USD Coin/);
  await inspect(popup, 'popup-coin');
});

test('an object typed into the popup opens there', async () => {
  const popup = await browser.openPopup();
  await search(popup, net.samples.objects.pool, 'local');
  await textOf(popup.locator('h1')).toBe('Pool<SUI, TIDE>');
  await inspect(popup, 'popup-pool');
});

describeShared('real objects', () => {
  const written = (file: string, type: RegExp) =>
    sharedJson('data/mainnet', file).outputObjects.find((object) => type.test(object.type));

  test("a PackageInfo and a name's record read well", async () => {
    const info = written('mainnet-mvr-package-info-new-119751079.json', /::PackageInfo$/);
    const page = await browser.openReport(info.objectId, 'mainnet');
    await textOf(section(page, 'Fields')).toMatch(/gradient_from ?String "\w{6}".*git_versioning/);
    await inspect(page, 'object-package-info');

    const record = written('mainnet-mvr-register-111890386.json', /::AppRecord>$/);
    const field = await browser.openReport(record.objectId, 'mainnet');
    await originOn(field).toMatch(/^0x62c1f5/);
    await section(field, 'Fields').getByText('org', { exact: true }).click();
    await textOf(section(field, 'Fields')).toContain('["sui", "mvr"]');
    await inspect(field, 'object-name-record');
  });
});
