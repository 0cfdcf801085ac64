import { toBase64 } from '@mysten/sui/utils';
import { afterEach, beforeAll, expect, test } from 'vitest';
import { KNOWN_COINS } from '../../src/sui/known-coins';
import { KNOWN_PACKAGES } from '../../src/sui/known-packages';
import { serveBlockLists } from '../localnet/block-lists';
import { badgeOf } from '../localnet/browser/badges';
import { watch } from '../localnet/browser/watch-dapps';
import { counterSource } from '../localnet/build/sources';
import { sendSigned } from '../localnet/chain/accounts';
import { addModule, newCoin } from '../localnet/chain/coins';
import { addressOf } from '../localnet/chain/hashes';
import { setSuinsName } from '../localnet/chain/suins';
import { DAPP, serveDapp } from '../localnet/dapp/dapp';
import { committee } from '../support/committee';
import { localPage } from './badges/stand-in';
import { localFlags, runCli } from './harness/command-line';
import { accessibilityViolations, screenshots } from './harness/looks';
import { useBrowser } from './harness/suite';
import { connected, panelText, sign } from './signing/signing';
import { button, inspect, link, search, section, textOf, verdictOn } from './ui/screen';

const { net, browser } = useBrowser();
const USDC = KNOWN_COINS.find(({ symbol }) => symbol === 'USDC')!;
let lists, governed, fake, imitation, payment;

beforeAll(async () => {
  const { world, samples } = net;
  lists = serveBlockLists(net);
  const { address, signature } = await committee([2, 2, 2, 1, 1], 4);
  sendSigned(world, address, [signature]);
  setSuinsName(world.chain, address, 'harbour.sui');
  governed = await world.upgrade(await world.publish(counterSource('harbour')));
  world.moveCap(governed, { AddressOwner: address });

  fake = await newCoin(world);
  fake.metadata('shared', { name: 'U\u0405D \u0421oin', symbol: 'USD' });
  fake.treasury();
  fake.denyCap(true, { AddressOwner: address });
  fake.objectId = fake.coin();
  payment = toBase64(world.unsigned((tx) => tx.transferObjects([fake.objectId], address)));

  imitation = world.copy(samples.caps.owned);
  world.register(imitation, '@deepb00k/core', { defaultName: true });
  lists.list('mysten/package', [governed.originalId]);
  lists.list('guardians/coin', [fake.type]);
  lists.list('guardians/domain', [new URL(DAPP).host]);
});

afterEach(() => browser.setSettings());

const cardOf = (page) => page.getByRole('dialog');
const pageWith = (path: string, ...ids: string[]) =>
  browser.open(localPage(net, path, ids.map((id) => `<p>${id}</p>`).join('')));
const PLAIN_LINES =
  /First published.*Upgraded once.*by as few as 2 of 5 signers.*proved to belong/s;

test('the report, the popup, the card and the terminal open with the same plain lines', async () => {
  const page = await browser.openReport(governed.id);
  await textOf(section(page, 'At a glance')).toMatch(PLAIN_LINES);
  await textOf(section(page, 'At a glance')).toContain('compare its whole ID');
  await textOf(section(page, 'Who can change it')).toMatch(/threshold of 4.*harbour\.sui/);
  await inspect(page, 'power-report');

  const popup = await browser.openPopup();
  await search(popup, governed.id, 'local');
  await textOf(section(popup, 'At a glance')).toMatch(PLAIN_LINES);
  await inspect(popup, 'power-popup');

  net.reset();
  const site = await pageWith('governed', governed.id);
  await badgeOf(site, governed.id, 'unregistered').waitFor();
  expect(net.requests().filter(({ operation }) => /^(Cap|Live|Sent)/.test(operation))).toEqual([]);
  await badgeOf(site, governed.id).hover();
  await textOf(cardOf(site)).toMatch(PLAIN_LINES);

  const text = await runCli(['check', governed.id, ...localFlags(net)]);
  expect(text.stdout).toMatch(PLAIN_LINES);
  const { json, status } = await runCli(['check', governed.id, '--json', ...localFlags(net)]);
  const signer = { scheme: 'multisig', members: 5, threshold: 4, fewestSigners: 2 };
  expect({ status, ...json }).toMatchObject({ status: 3, authority: { holder: { signer } } });
  expect(lists.asked).toEqual([]);
});

test("a card says why a fact is missing, and never names the node's address", async () => {
  net.faults.add('offline', { operation: 'LiveObject' });
  const site = await pageWith('faulty', governed.id);
  await badgeOf(site, governed.id, 'unregistered').hover();
  await textOf(cardOf(site)).toMatch(/Upgraded once.*could not be read\. The node did not answer/);
  expect(await cardOf(site).innerText()).not.toContain('127.0.0.1');
});

test('a coin shows its powers, and a look-alike links to the real one', async () => {
  const page = await browser.openReport(fake.objectId);
  await textOf(section(page, 'Who has power over it')).toMatch(
    /1,234\.5.*minted by one address.*frozen by as few as 2 of 5.*all holders at once.*renamed by/,
  );
  const href = await link(page, 'Open the real USDC').getAttribute('href');
  expect(Object.fromEntries(new URL(href!, page.url()).searchParams)).toEqual({
    network: 'mainnet',
    q: USDC.type,
  });
  await page.getByText('Who holds the cap').nth(1).click();
  await inspect(page, 'power-coin');

  const { json } = await runCli(['check', fake.type, '--json', ...localFlags(net)]);
  expect(json).toMatchObject({
    coin: { supply: '1234500000', mint: { by: 'holder' }, pause: 'yes' },
    cautions: [{ code: 'look-alike', real: { target: USDC.type } }],
  });
});

test('a badge names a well-known package, and marks a look-alike name', async () => {
  const [{ originalId: id }] = KNOWN_PACKAGES;
  await addModule(net.world, 'pool', 'public struct Pool has drop {}', id);
  const site = await pageWith('names', id, imitation.id);
  await site.getByRole('button', { name: /DeepBook, on the well-known list/ }).waitFor();
  await site.getByRole('button', { name: /@deepb00k\/core.*Look-alike/ }).hover();
  await textOf(cardOf(site)).toMatch(/looks like @deepbook\/core.*can be upgraded/);
  expect(await accessibilityViolations(site)).toEqual([]);
  await screenshots(site, 'power-card');
  const opened = site.context().waitForEvent('page');
  await button(cardOf(site), 'Open the real @deepbook/core').click();
  const tab = await opened;
  await expect.poll(() => tab.url()).toContain('network=mainnet&q=%40deepbook%2Fcore');
});

test('block lists are offered on the welcome page, and a hit stands beside the verdict', async () => {
  const options = await browser.openOptions();
  const welcome = await browser.open(new URL('welcome.html', options.url()).href);
  await screenshots(welcome, 'power-welcome', { fullPage: true });
  await button(welcome, 'Use the block lists').click();
  await textOf(section(options, 'Block lists')).toMatch(
    /Suiet Guardians: sites Entries: 1, downloaded/,
  );
  await options.bringToFront();
  await section(options, 'Block lists').scrollIntoViewIfNeeded();
  await screenshots(options, 'power-options');
  await browser.stopWorker();
  lists.asked.length = 0;

  const page = await browser.openReport(governed.id);
  await textOf(page.getByRole('status')).toMatch(
    /Listed by Mysten Labs.*list downloaded on \d{4}-/,
  );
  await verdictOn(page).toBe('unregistered');
  const site = await pageWith('listed', governed.id);
  await site.getByRole('button', { name: /Listed by Mysten Labs/ }).waitFor();

  await serveDapp(net);
  await watch(browser, [DAPP], { blockLists: true });
  const dapp = await connected(await browser.open(`${DAPP}/`));
  await sign(dapp, { transaction: payment });
  await expect
    .poll(() => panelText(dapp))
    .toMatch(/The site .* listed by Suiet.*The coin .* listed by Suiet.*not the well-known USDC/s);
  await screenshots(dapp, 'power-panel');
  expect(lists.asked).toEqual([]);
});

test('the terminal warns of a hit only when asked, and keeps its exit status', async () => {
  const check = (...args) => runCli(['check', ...args, '--json', ...localFlags(net)]);
  expect(await check(governed.id, '--block-lists')).toMatchObject({
    status: 3,
    json: {
      cautions: [{ code: 'block-listed', list: 'Mysten Labs', subject: governed.originalId }],
    },
  });
  const { json, status } = await check(payment, '--block-lists', '--deny-warnings');
  expect(json.transaction.warnings.map(({ code }) => code)).toEqual([
    'most-of-balance',
    'block-listed',
    'look-alike',
  ]);
  expect(status).toBe(1);
});

test('under --deny-warnings, lists that cannot be had make the status 4, and are named', async () => {
  const before = lists.replies.get('mysten/package');
  lists.replies.set('mysten/package', { status: 404 });
  const call = (tx) => tx.moveCall({ target: `${governed.id}::counter::create` });
  const flags = ['--block-lists', '--deny-warnings', '--json', ...localFlags(net)];
  const [ofPackage, ofCall] = await Promise.all(
    [governed.id, toBase64(net.world.unsigned(call))].map((it) => runCli(['check', it, ...flags])),
  );
  lists.replies.set('mysten/package', before);
  const missing = { missingBlockLists: ['Mysten Labs'] };
  expect(ofPackage).toMatchObject({ status: 4, json: missing });
  expect(ofCall).toMatchObject({ status: 4, json: { transaction: missing } });
});

test('a watched package tells of a new holder when its report is opened', async () => {
  const release = net.world.copy(net.samples.caps.owned);
  const page = await browser.openReport(release.id);
  await button(page, 'Watch').click();
  await button(page, 'Watching').waitFor();
  net.world.moveCap(release, { AddressOwner: addressOf('buyer') });
  await page.reload();
  await textOf(page.getByRole('status')).toContain(
    `${release.publisher} to address ${addressOf('buyer')}`,
  );
});
