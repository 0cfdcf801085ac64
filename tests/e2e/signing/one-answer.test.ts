import { Transaction } from '@mysten/sui/transactions';
import { toBase64 } from '@mysten/sui/utils';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { shortId } from '../../../src/sui/ids';
import { watch } from '../../localnet/browser/watch-dapps';
import { counterSource } from '../../localnet/build/sources';
import { DAPP, serveDapp } from '../../localnet/dapp/dapp';
import { localFlags, runCli } from '../harness/command-line';
import { accessibilityViolations, screenshots } from '../harness/looks';
import { useBrowser } from '../harness/suite';
import { inspect, rowsOf, searchBox, section, textOf } from '../ui/screen';
import { connected, forge, openDetails, PANEL, panelText, toolbarOf } from './signing';

const { net, browser } = useBrowser();
const folder = mkdtempSync(join(tmpdir(), 'sui-provenance-'));
const root = join(folder, 'root.json');

beforeAll(async () => {
  writeFileSync(root, net.trustedRoot);
  await serveDapp(net);
  await watch(browser, [DAPP]);
});
afterAll(() => rmSync(folder, { recursive: true }));

const SHOWN = {
  failed: { mark: '✕', status: 1 },
  unavailable: { mark: '?', status: 4 },
  unregistered: { mark: '–', status: 3 },
  registered: { mark: 'i', status: 3 },
  unconfirmed: { mark: '~', status: 0 },
  verified: { mark: '✓', status: 0 },
  system: { mark: 'S', status: 3 },
};
const ANSWER = '.transaction-answer';

const json = (...commands) => JSON.stringify({ version: 2, inputs: [], commands });
const call = (target, ...typeArguments) => ({
  MoveCall: { package: target, module: 'counter', function: 'create', typeArguments },
});
const check = (text, ...flags) =>
  runCli(['check', '-', ...flags, ...localFlags(net), '--trusted-root', root], text);

let count = 0;
async function signed(source = {}) {
  const name = `@answers/app-${count++}`;
  const release = await net.world.publish({ ...counterSource(`app${count}`), ...source });
  net.world.register(release, name, { defaultName: true });
  await net.world.attest(release, name);
  return { ...release, name };
}

/** A package whose `init` and `create` call into `dependency`. */
const dependant = (dependency, body) => ({
  name: 'caller',
  dependencies: [dependency],
  modules: {
    'counter.move': `module caller::counter;
      fun init(ctx: &mut TxContext) { create(ctx) }
      public fun create(ctx: &mut TxContext) { ${body} }`,
  },
});
const calling = (release) => dependant(release, `${release.source.name}::counter::create(ctx)`);

async function request(text) {
  const page = await connected(await browser.open(DAPP));
  await forge(page, { id: 1, chain: 'sui:localnet', content: { text } });
  return page;
}

/** The worker also tries again for a while by itself, so the button may be gone already. */
const tryAgain = (popup) =>
  popup.getByRole('button', { name: 'Try again' }).evaluateAll((all) => all[0]?.click());

async function shows(answer, grade, sentence) {
  await textOf(answer).toContain(sentence);
  expect(await answer.getAttribute('data-verdict')).toBe(grade);
}

async function requestSays(page, grade, sentence) {
  await textOf(page.locator(`${PANEL} .banner`)).toContain(sentence);
  expect(await page.locator(PANEL).getAttribute('data-verdict')).toBe(grade);
  await expect.poll(await toolbarOf(browser, page)).toBe(SHOWN[grade].mark);
  const tabId = await browser.tabIdOf(page);
  const title = () => browser.inWorker((tabId) => chrome.action.getTitle({ tabId }), tabId);
  await expect.poll(title).toContain(sentence);
  const popup = await browser.openPopup(page);
  await shows(popup.locator(ANSWER), grade, sentence);
  return popup;
}

async function reportSays(text, grade, sentence) {
  const report = await browser.open(browser.url('report.html?network=local'));
  await searchBox(report).focus();
  await report.keyboard.insertText(text);
  await report.keyboard.press('Enter');
  await shows(report.locator(ANSWER), grade, sentence);
  const [words, data] = await Promise.all([check(text), check(text, '--json')]);
  expect([words.status, data.status]).toEqual([SHOWN[grade].status, SHOWN[grade].status]);
  expect(words.stdout.split('\n')[0]).toContain(sentence);
  const verdict = grade === 'unconfirmed' ? 'verified' : grade;
  expect(data.json).toMatchObject({ grade, verdict, detail: expect.stringContaining(sentence) });
  return { report, printed: data.json };
}

/** The panel, the toolbar, the popup, the report and the terminal. */
async function allSay(text, grade, sentence, screenshot?) {
  const page = await request(text);
  const popup = await requestSays(page, grade, sentence);
  const { report, printed } = await reportSays(text, grade, sentence);
  if (screenshot) {
    await inspect(report, `answer-${screenshot}-report`);
    await popup.bringToFront();
    await screenshots(popup, `answer-${screenshot}-popup`, { fullPage: true });
    await page.bringToFront();
    await screenshots(page, `answer-${screenshot}-panel`);
    expect(await accessibilityViolations(page, PANEL)).toEqual([]);
  }
  return { page, popup, report, printed };
}

test('a verified package with verified dependencies is green, with each repository', async () => {
  const library = await signed();
  const app = await signed(calling(library));
  const { page } = await allSay(json(call(app.id)), 'verified', 'has signed provenance', 'green');
  await openDetails(page);
  for (const { snapshot } of [library, app])
    expect(await panelText(page)).toContain(snapshot.repository.replace('https://', ''));
});

test('signed code whose publisher is not confirmed is never green', async () => {
  const text = json(call(net.samples.unconfirmed.id));
  const sentence = 'whose publisher is not confirmed';
  const { page, popup } = await allSay(text, 'unconfirmed', sentence, 'unconfirmed');
  for (const screen of [page, popup])
    expect(await screen.locator('[data-verdict="verified"]').count()).toBe(0);
  expect((await check(text)).stdout).not.toMatch(/verified/i);
});

test('an unsigned Upgrade of a verified package has no provenance', async () => {
  const app = await signed();
  const { modules } = counterSource(app.source.name, 7);
  const text = toBase64(await net.world.unsignedUpgrade(app, { modules }));
  const { printed } = await allSay(text, 'registered', 'publishes new code', 'upgrade');
  expect(printed.newCode).toEqual([{ command: 1, replaces: app.id, onChain: false }]);
});

test('an executed Upgrade goes by the package that it created', async () => {
  const { verifiedUpgrade, otherVersion } = net.samples;
  await reportSays(verifiedUpgrade.transaction, 'verified', 'has signed provenance');
  await reportSays(otherVersion.transaction, 'registered', `no provenance: ${otherVersion.name}`);
});

test('a Publish whose init calls a failed package is red, also beside a verified call', async () => {
  const { failedSignature: failed, verified } = net.samples;
  const { dump } = await net.world.publish(calling(failed));
  const publish = { Publish: { modules: dump.modules, dependencies: dump.dependencies } };
  const sentence = `depends on code that failed its check: ${failed.name}`;
  const { printed } = await allSay(json(publish), 'failed', sentence, 'publish');
  expect(printed).toMatchObject({
    dependencies: [{ packageId: failed.id, verdict: 'failed' }],
    newCode: [{ command: 0, replaces: null }],
  });
  await allSay(json(publish, call(verified.id)), 'failed', sentence);
});

test('a verified package that depends on a failed one is pending, then red', async () => {
  const failed = await net.world.publish(counterSource('broken'));
  net.world.register(failed, '@answers/broken', { defaultName: true });
  await net.world.attest(failed, '@answers/broken', { subject: 'other code' });
  const app = await signed(calling(failed));
  const held = net.faults.add('hold', { containing: failed.id });
  const page = await request(json(call(app.id)));
  await openDetails(page);
  await page.locator(`${PANEL} [data-package="${app.id}"][data-verdict="verified"]`).waitFor();
  await page.locator(`${PANEL} [data-dependency="${failed.id}"]`).waitFor();
  expect(await page.locator(PANEL).getAttribute('data-verdict')).toBe('pending');
  expect(await (await toolbarOf(browser, page))()).toBe('…');
  held.clear();
  const sentence = 'depends on code that failed its check: @answers/broken';
  await requestSays(page, 'failed', sentence);
  const { report } = await reportSays(json(call(app.id)), 'failed', sentence);
  await rowsOf(section(report, 'Dependencies')).toEqual([[failed.id, 'failed']]);
});

test('a dependency that cannot be read is amber, until it is tried again', async () => {
  const library = await signed();
  const app = await signed(calling(library));
  const fault = net.faults.add('server-error', { status: 400, containing: library.id });
  const sentence = `depends on code that could not be checked: ${shortId(library.id)}`;
  const { page, popup } = await allSay(json(call(app.id)), 'unavailable', sentence, 'amber');
  fault.clear();
  await tryAgain(popup);
  await shows(popup.locator(ANSWER), 'verified', 'has signed provenance');
  await expect.poll(await toolbarOf(browser, page)).toBe('✓');
});

test('a verified package that links an unregistered one is not green', async () => {
  const library = await net.world.publish(counterSource('nameless'));
  const app = await signed(calling(library));
  await allSay(json(call(app.id)), 'unregistered', `no provenance: ${shortId(library.id)}`);
});

test('a verified package that is only a type earns no green', async () => {
  const tx = new Transaction();
  const typeArguments = [`${net.samples.verified.id}::vault::Vault<0x2::sui::SUI>`];
  tx.moveCall({ target: '0x2::transfer::public_transfer', typeArguments });
  await allSay(await tx.toJSON(), 'system', "calls only Sui's own packages");
});

test.each([
  ['cannot be read', (type) => `0x2::coin::Coin<${type}>;`],
  ['is nested 129 deep', (type) => `${'vector<'.repeat(128)}${type}${'>'.repeat(128)}`],
])('a type argument that %s is "could not check"', async (_, wrap) => {
  const { verified, failed } = net.samples;
  const text = json(call(verified.id, wrap(`${failed.id}::feed::Feed`)));
  const { printed } = await allSay(text, 'unavailable', 'could not be read in full');
  expect(printed.transaction.complete).toBe(false);
});

test('a call by a cached name is "could not check" while the registry is down', async () => {
  const app = await signed();
  const text = json(call(app.name));
  await requestSays(await request(text), 'verified', 'has signed provenance');
  await net.world.upgrade(app, { modules: counterSource(app.source.name, 7).modules });
  const fault = net.faults.add('server-error', { service: 'mvr' });
  const { page, popup } = await allSay(text, 'unavailable', `could not be checked: ${app.name}`);
  fault.clear();
  await tryAgain(popup);
  await requestSays(page, 'registered', `no provenance: ${app.name}`);
});

test('an old verdict that cannot be refreshed is not green', async () => {
  const app = await signed();
  const text = json(call(app.id));
  await requestSays(await request(text), 'verified', 'has signed provenance');
  await browser.closePages();
  // As two hours would. A running worker hands out a lookup's answer for two real seconds more.
  await browser.stopWorker();
  await browser.inWorker(() => {
    const now = Date.now;
    Date.now = () => now() + 2 * 3_600_000;
  });
  net.faults.add('server-error', { service: 'mvr', status: 400 });
  try {
    const page = await request(text);
    const popup = await requestSays(page, 'unavailable', `could not be refreshed: ${app.name}`);
    await rowsOf(section(popup, 'Packages')).toEqual([[app.id, 'unavailable']]);
    await screenshots(popup, 'answer-stale-popup', { fullPage: true });
    await screenshots(page, 'answer-stale-panel');
  } finally {
    await browser.stopWorker();
  }
});
