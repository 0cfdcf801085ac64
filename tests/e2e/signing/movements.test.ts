import { Transaction } from '@mysten/sui/transactions';
import { toBase64 } from '@mysten/sui/utils';
import { beforeAll, expect, test } from 'vitest';
import { watch } from '../../localnet/browser/watch-dapps';
import { ACCOUNT } from '../../localnet/chain/objects';
import { setSuinsName } from '../../localnet/chain/suins';
import { DAPP, serveDapp, serveReactDapp } from '../../localnet/dapp/dapp';
import { predict } from '../../localnet/graphql/simulation';
import { localFlags, runCli } from '../harness/command-line';
import { accessibilityViolations, screenshots } from '../harness/looks';
import { useBrowser } from '../harness/suite';
import { connected, PANEL, panelText, sign, toolbarOf, transactionsOf } from './signing';

const { net, browser } = useBrowser();
const [FRIEND, STRANGER] = ['3c', 'ba'].map((byte) => `0x${byte.repeat(32)}`);
const REACT_DAPP = 'https://react-dapp.example';
let given: Record<'payment' | 'swap' | 'drain', string>;

beforeAll(async () => {
  await Promise.all([serveDapp(net), serveReactDapp(net, REACT_DAPP)]);
  await watch(browser, [DAPP, REACT_DAPP]);
  const { world, samples } = net;
  const { nft, coin, vault } = samples.objects;
  const unsigned = (build) => toBase64(world.unsigned(build));
  const typeArguments = [`${samples.registered.id}::tide::TIDE`];
  setSuinsName(world.chain, FRIEND, 'marina.sui');
  given = {
    payment: unsigned((tx) => tx.transferObjects([tx.splitCoins(tx.gas, [7e9]), nft], FRIEND)),
    drain: unsigned((tx) =>
      tx.transferObjects([tx.gas, coin, nft, samples.verified.capId], STRANGER),
    ),
    swap: unsigned((tx) => {
      const target = `${samples.verified.id}::vault::deposit`;
      tx.moveCall({
        target,
        typeArguments,
        arguments: [tx.object(vault), tx.splitCoins(coin, [12e6])],
      });
      samples.builders.swap(tx);
    }),
  };
  predict(world.chain, {
    write(draft) {
      draft.update(coin, { value: { balance: '30000000' } });
      const owner = { AddressOwner: ACCOUNT };
      draft.create({
        type: '0x2::coin::Coin<0x2::sui::SUI>',
        owner,
        value: { balance: '3400000000' },
      });
    },
  });
});

const openDapp = async (query = '') => connected(await browser.open(`${DAPP}/${query}`));
const says = (page, text: string) => expect.poll(() => panelText(page)).toContain(text);
const warnings = (page) =>
  page.locator('[data-warning]:visible').evaluateAll((all) => all.map((it) => it.dataset.warning));
const simulations = () => net.requests().filter(({ operation }) => operation === 'Simulate');

test('a payment says what goes to whom, with no warning', async () => {
  const page = await openDapp();
  await sign(page, { transaction: given.payment });
  await says(page, 'You send 7 SUI and “Abyssal Lantern #212”');
  await says(page, `to marina.sui (${FRIEND})`);
  expect(await warnings(page)).toEqual([]);
  expect(simulations()).toEqual([]);
  await screenshots(page, 'moves-payment');
});

test('a drain is warned of before the node answers, and alike on every surface', async () => {
  const page = await openDapp();
  const held = net.faults.add('hold', { service: 'graphql' });
  await sign(page, { transaction: given.drain });
  await says(page, 'You send all the SUI in the gas coins');
  expect(await warnings(page)).toEqual(['whole-balance']);
  await expect.poll(await toolbarOf(browser, page)).toBe('!');
  held.clear();
  const all = ['whole-balance', 'most-of-balance', 'capability', 'sweep'];
  await expect.poll(() => warnings(page)).toEqual(all);
  const sentence = await page.locator(`${PANEL} .lead .out`).textContent();
  expect(await accessibilityViolations(page, PANEL)).toEqual([]);
  await screenshots(page, 'moves-drain');

  const popup = await browser.openPopup(page);
  await popup.getByText(sentence).waitFor();
  expect(await warnings(popup)).toEqual(all);
  expect(await accessibilityViolations(popup)).toEqual([]);
  await screenshots(popup, 'moves-popup-drain', { fullPage: true });
  const check = (...flags) => runCli(['check', given.drain, ...localFlags(net), ...flags]);
  const [plain, denied] = await Promise.all([
    check(),
    check('--deny-warnings', '--simulate', '--json'),
  ]);
  expect(plain).toMatchObject({ status: 3, stdout: expect.stringContaining(sentence) });
  expect(denied.status).toBe(1);
  expect(denied.json.transaction).toMatchObject({
    gas: { owner: ACCOUNT, budget: '500000000', price: '750' },
    warnings: all.map((code) => ({ code, command: 0 })),
    preview: { status: 'success' },
  });
});

test("a preview takes the person's own click, or their setting", async () => {
  const page = await openDapp();
  await sign(page, { transaction: given.swap });
  await says(page, 'You put 12 “TIDE”');
  await expect.poll(() => panelText(page)).not.toMatch(/being checked|Checking/);
  await screenshots(page, 'moves-swap');
  const button = page.getByRole('button', { name: 'Preview the result' });
  await button.evaluate((it) => it.click());
  const report = await browser.openReport(given.swap);
  await report.getByText('You put 12 “TIDE”').waitFor();
  expect(simulations()).toEqual([]);
  await report.getByRole('button', { name: 'Preview the result' }).click();
  await report.getByText('You get 3.4 SUI').waitFor();
  await report.getByText('Objects', { exact: true }).click();
  await screenshots(report, 'moves-report', { fullPage: true });

  await page.bringToFront();
  const fault = net.faults.add('graphql-errors', { operation: 'Simulate' });
  await button.click();
  await says(page, 'There is no preview');
  await says(page, 'You put 12 “TIDE”');
  fault.clear();
  await page.getByRole('button', { name: 'Try the preview again' }).click();
  await says(page, 'You get 3.4 SUI');
  expect(await accessibilityViolations(page, PANEL)).toEqual([]);
  await screenshots(page, 'moves-preview');

  await watch(browser, [DAPP, REACT_DAPP], { alwaysPreview: true });
  const another = await openDapp();
  await sign(another, { transaction: given.swap });
  await says(another, 'You get 3.4 SUI');
  await watch(browser, [DAPP, REACT_DAPP]);
});

test('a rejected request does not alarm over the next', async () => {
  const page = await openDapp();
  await page.evaluate(async (transaction) => {
    window.wallet.refuseNext(new Error('Rejected from user'));
    await window.dapp.sign({ transaction }).catch(() => null);
  }, transactionsOf(net).withFailed);
  await sign(page, { transaction: given.payment });
  await says(page, 'You send 7 SUI');
  await says(page, 'Rejected');
  expect(await panelText(page)).not.toMatch(/may be showing|Failed/);
  await expect.poll(await toolbarOf(browser, page)).toBe('');
});

test.each(['document', 'shadow root'])(
  'the panel is above a later dialog in the %s',
  async (place) => {
    const page = await openDapp();
    await sign(page, { transaction: given.payment });
    await says(page, 'marina.sui');
    const clip = { x: 30, y: 25, width: 140, height: 30 };
    const before = await page.screenshot({ clip });
    await page.evaluate((where) => {
      const holder = document.body.appendChild(document.createElement('div'));
      const root = where === 'document' ? holder : holder.attachShadow({ mode: 'open' });
      root.appendChild(document.createElement('dialog')).showModal();
    }, place);
    await expect.poll(async () => before.equals(await page.screenshot({ clip }))).toBe(true);
  },
);

test.each(['Sign', 'Execute'])(
  "the React kit's %s is observed, with no sender given",
  async (name) => {
    const tx = new Transaction();
    const [mine, theirs] = tx.splitCoins(tx.gas, [1e9, 2e9]);
    tx.transferObjects([mine], ACCOUNT);
    tx.transferObjects([theirs], STRANGER);
    const page = await browser.open(REACT_DAPP);
    await page.getByRole('button', { name: 'Connect' }).click();
    await page.getByLabel('Transaction').fill(await tx.toJSON());
    await page.getByRole('button', { name, exact: true }).click();
    await says(page, `You send 2 SUI to ${STRANGER}`);
    expect(await panelText(page)).not.toContain('You send 1 SUI');
    await expect.poll(() => page.locator('output').textContent()).toMatch(/^AA/);
    expect(await page.evaluate(() => window.wallet.received.length)).toBe(1);
  },
);

test('the welcome page switches on every dapp in one click', async () => {
  await browser.allowHosts('http://*/*', 'https://*/*');
  const page = await browser.open(`chrome-extension://${browser.extensionId}/welcome.html`);
  await screenshots(page, 'moves-welcome');
  await page.getByRole('button', { name: 'Watch all dapps' }).click();
  await page.getByText('watched on all sites').waitFor();
  expect((await browser.readSettings()).dapps.allSites).toBe(true);
});
