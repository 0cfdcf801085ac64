import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Page } from 'playwright-core';
import { afterEach, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { badgeOf } from '../localnet/browser/badges';
import { counterSource, packageFiles } from '../localnet/build/sources';
import { API, FRAMEWORK_FILES, RAW, TOKEN, under } from '../localnet/github/github';
import { screenshots } from './harness/looks';
import { useBrowser } from './harness/suite';
import { button, inspect, link, search, section, textOf, unfold, verdictOn } from './ui/screen';

const { net, browser } = useBrowser();
let github;
beforeAll(() => void (github = net.github));
afterEach(() => github.reset());

const TITLE = 'Rebuild from source';
const panel = (page: Page) => section(page, TITLE);
const outcomeOn = (page: Page) => textOf(panel(page).locator('.gist'));
let count = 0;

/** A named package with no provenance: version 1, or an upgrade of it. */
async function registered(kind = 'Publish') {
  const label = `rebuilt${count++}`;
  const name = `@rebuild/${label}`;
  const first = await net.world.publish(counterSource(label, 1));
  net.world.register(first, name, { defaultName: true });
  const release =
    kind === 'Publish' ? first : await net.world.upgrade(first, counterSource(label, 5));
  const { snapshot, version } = release;
  net.world.setGitInfo(name, version, snapshot);
  /** Has the registry point at a new repository with these files. */
  const listAs = (files: object | null) => {
    const repository = github.repository(`listed/${label}`);
    if (files) repository.commit(under('move', files), { annotatedTag: 'v1' });
    net.world.setGitInfo(name, version, { repository: repository.url, path: 'move', tag: 'v1' });
  };
  return { ...release, label, listAs };
}

async function rebuild(id: string): Promise<Page> {
  const page = await browser.openReport(id);
  await button(panel(page), TITLE).click();
  return page;
}

async function badge(id: string, verdict: string) {
  const page = await browser.open(net.explorerUrl(`object/${id}`));
  const found = badgeOf(page, id, verdict);
  await found.waitFor();
  return found;
}

describe.each(['Publish', 'Upgrade'])('a package from a %s', (kind) => {
  test('is reproduced from the source that the registry names', async () => {
    const { id, snapshot } = await registered(kind);
    const page = await rebuild(id);
    await outcomeOn(page).toBe('Reproduced');
    await textOf(panel(page)).toContain(snapshot.commit);
    await textOf(panel(page)).toContain('The publisher, in the registry (unsigned)');
    await verdictOn(page).toBe('registered');
  });

  test('differs where one constant was changed', async () => {
    const { id, label, listAs } = await registered(kind);
    listAs({
      ...packageFiles(counterSource(label, 2)),
      'Move.lock': '[move]\nversion = 3\n[move.toolchain-version]\ncompiler-version = "1.66.2"',
    });
    const page = await rebuild(id);
    await outcomeOn(page).toBe('Differs');
    await textOf(panel(page)).toMatch(
      /would not explain.*Sui 1\.71\.1 stood in for 1\.66\.2.* counter Differs Other body public fun increment/,
    );
    await textOf(panel(page)).toMatch(/Sui 1\.71\.1 here.*1\.66\.2/);
    await textOf(panel(page).locator('.removed, .added')).toMatch(
      /^On chain: .* \+ C_[15]; In the source: .* \+ C_2;$/,
    );
    if (kind === 'Publish') await inspect(page, 'rebuild-differs');
    expect(await (await badge(id, 'registered')).getAttribute('data-source-matches')).toBeNull();
  });

  test('could not be built from an empty repository', async () => {
    const { id, listAs } = await registered(kind);
    listAs(null);
    await textOf(panel(await rebuild(id))).toContain('Could not build The repository is empty.');
  });

  test("could not be built with a compile error, and shows the compiler's message", async () => {
    const { id, label, snapshot, listAs } = await registered(kind);
    const text = `module ${label}::counter;\nfun f(): u8 { missing } // <img src=x>`;
    listAs({ ...snapshot.files, 'sources/counter.move': text });
    const page = await rebuild(id);
    await outcomeOn(page).toBe('Could not build');
    await textOf(panel(page)).toMatch(/<img src=x>.*Unbound variable 'missing'/);
    if (kind === 'Publish') await inspect(page, 'rebuild-compile-error');
  });
});

test('a reproduced package gets the mark, names and line links, and keeps them until forgotten', async () => {
  const { id, snapshot } = net.samples.verifiedUpgrade;
  const mark = await badge(id, 'verified');
  const page = await browser.openReport(id);
  await inspect(page, 'rebuild-idle');
  expect(github.state.calls.filter(({ path }) => /\.move$|MystenLabs/.test(path))).toEqual([]);
  await button(panel(page), TITLE).click();
  await textOf(panel(page)).toMatch(/Reproduced.*The signed provenance/);
  await textOf(mark.locator('button')).toContain('source matches');
  await mark.page().bringToFront();
  await mark.hover();
  await textOf(mark.getByRole('dialog')).toMatch(/Rebuilt from \S*tidewater-labs\/amm/);
  await screenshots(mark.page(), 'rebuild-badge');

  await browser.stopWorker();
  await page.bringToFront();
  await page.reload();
  await outcomeOn(page).toBe('Reproduced');
  await page.getByRole('searchbox').fill('swap');
  const line =
    snapshot.files['sources/pool.move'].split('\n').findIndex((it) => /fun swap\b/.test(it)) + 1;
  expect(await link(page, `swap in the source, line ${line}`).getAttribute('href')).toBe(
    `${snapshot.repository}/blob/${snapshot.commit}/move/sources/pool.move#L${line}`,
  );
  expect(await page.locator('.signature .claimed').count()).toBe(0);
  await panel(page)
    .getByText(/^Dependencies compiled/)
    .click();
  await textOf(panel(page)).toMatch(/Sui Framework MystenLabs\/sui @ 73dd2c2/);
  await inspect(page, 'rebuild-reproduced');

  const older = await badge(net.samples.otherVersion.id, 'registered');
  expect(await older.getAttribute('data-source-matches')).toBeNull();
  await page.bringToFront();
  await button(panel(page), 'Forget this result').click();
  await outcomeOn(page).toBe('Not rebuilt');
  await expect.poll(() => mark.getAttribute('data-source-matches')).toBeNull();
});

test('a listed repository says whether it names the package, with nothing compiled', async () => {
  const { id, label, listAs } = await registered();
  listAs(packageFiles(counterSource(label), { id, originalId: id }));
  const page = await browser.openReport(id);
  await textOf(panel(page)).toContain('The repository names this package back');
  await outcomeOn(page).toBe('Not rebuilt');
  await inspect(page, 'rebuild-named-back');
});

test('other bytes from a guessed compiler are inconclusive, and that is said first', async () => {
  const { id, label, snapshot, listAs } = await registered();
  const text = snapshot.files['sources/counter.move'].replace('+ STEP', '* STEP');
  listAs({ ...packageFiles(counterSource(label)), 'sources/counter.move': text });
  const page = await rebuild(id);
  await outcomeOn(page).toBe('Inconclusive');
  await textOf(panel(page)).toMatch(
    /Inconclusive The compiler had to be guessed.*fun increment.*does not name this package/,
  );
  await inspect(page, 'rebuild-inconclusive');
});

test('a framework from another repository gets a plain warning and no mark', async () => {
  const { id, snapshot, listAs } = await registered();
  const fork = github.repository('someone/sui');
  fork.commit(FRAMEWORK_FILES);
  const source = `{ git = "${fork.url}", subdir = "crates/sui-framework/packages/sui-framework", rev = "main" }`;
  const manifest = snapshot.files['Move.toml'].replace(
    '[dependencies]',
    `[dependencies]\nSui = ${source}`,
  );
  listAs({ ...snapshot.files, 'Move.toml': manifest });
  const page = await rebuild(id);
  await outcomeOn(page).toBe('Reproduced, with a warning');
  await textOf(panel(page)).toMatch(/The framework is not Sui's own.*someone\/sui/);
  await inspect(page, 'rebuild-foreign-framework');
  expect(await (await badge(id, 'registered')).getAttribute('data-source-matches')).toBeNull();
});

test("an address that the person gives is labelled as theirs, and names an unnamed package's parameters", async () => {
  const { id, snapshot } = await net.world.publish(counterSource('unnamed'));
  const page = await browser.openReport(id);
  const address = panel(page).getByLabel('GitHub address');
  await address.fill('https://example.com/a/b');
  await address.press('Enter');
  await textOf(panel(page).getByRole('alert')).toContain('not the address of a repository');
  await inspect(page, 'rebuild-no-source');
  await address.fill(`${snapshot.repository}/tree/${snapshot.tag}/move`);
  await address.press('Enter');
  await textOf(panel(page)).toMatch(/Reproduced from your source.*You, not the publisher/);
  await textOf(page.locator('.signature')).toContain('set(counter: &mut Counter, value: u64)');
  await textOf((await badge(id, 'unregistered')).locator('button')).toContain(
    'your source matches',
  );
});

test('a folder reproduces a package, and gives no mark', async () => {
  const { id, snapshot } = await net.world.publish(counterSource('on_disk'));
  const folder = mkdtempSync(join(tmpdir(), 'source-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [path, text] of Object.entries(under('packages/app', snapshot.files))) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  const page = await browser.openReport(id);
  const chooser = page.waitForEvent('filechooser');
  await button(panel(page), 'Choose a folder…').click();
  await (await chooser).setFiles(folder);
  await textOf(panel(page)).toMatch(/Reproduced from your source.*the badge gets no mark/);
  expect(await (await badge(id, 'unregistered')).getAttribute('data-source-matches')).toBeNull();
});

test('a rebuild does not soften a failed verdict', async () => {
  const { id } = net.samples.failedSignature;
  const page = await rebuild(id);
  await textOf(panel(page)).toMatch(/Reproduced.*The provenance check still fails/);
  await verdictOn(page).toBe('failed');
  expect(await (await badge(id, 'failed')).getAttribute('data-source-matches')).toBeNull();
});

test('progress is shown, and cancelling ends the worker', async () => {
  const { id, snapshot } = await registered();
  const operation = `${new URL(snapshot.repository).pathname}/${snapshot.commit}/move/sources/counter.move`;
  const held = net.faults.add('hold', { service: 'site', operation });
  const page = await rebuild(id);
  await held.met;
  await textOf(panel(page).getByRole('status')).toMatch(/Reading the source|Resolving/);
  await screenshots(page, 'rebuild-running');
  expect(page.workers()).toHaveLength(1);
  await button(panel(page), 'Cancel').click();
  await expect.poll(() => page.workers().length).toBe(0);
  held.clear();
  await textOf(panel(page)).toContain('The rebuild was cancelled.');
  await page.keyboard.press('Enter');
  await outcomeOn(page).toBe('Reproduced');
});

test('a rate limit says when to try again, and a token gets past it and goes only to the API', async () => {
  const { id } = await registered();
  github.state.remaining.anonymous = 0;
  const page = await rebuild(id);
  await textOf(panel(page)).toMatch(/GitHub is limiting requests\. Try again after/);
  expect(await panel(page).locator('time').getAttribute('datetime')).toBe(
    new Date(github.state.reset * 1000).toISOString(),
  );
  await inspect(page, 'rebuild-rate-limit');

  await browser.setSettings({ githubToken: TOKEN });
  onTestFinished(() => browser.setSettings());
  await button(panel(page), TITLE).click();
  await outcomeOn(page).toBe('Reproduced');
  const told = net.log.filter((request) => JSON.stringify(request).includes(TOKEN));
  expect(new Set(told.map(({ url }) => url.host))).toEqual(new Set([API]));
  expect(github.callsTo(RAW).length).toBeGreaterThan(0);
});

test('from the popup, the rebuild carries on in the full page', async () => {
  const { id } = await registered();
  const popup = await browser.openPopup();
  await search(popup, id, 'local');
  const folded = await unfold(popup, TITLE);
  await inspect(popup, 'rebuild-popup');
  const opened = browser.context.waitForEvent('page');
  await button(folded, TITLE).click();
  const page = await opened;
  expect(popup.workers()).toEqual([]);
  await popup.close();
  await outcomeOn(page).toBe('Reproduced');
  expect(page.url()).not.toContain('rebuild=');
});
