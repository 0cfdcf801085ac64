import { toBase64 } from '@mysten/sui/utils';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { localFlags, runCli } from '../harness/command-line';
import { useBrowser } from '../harness/suite';
import { dragFile, inspect, textOf } from './screen';

const { net, browser } = useBrowser();
const folder = mkdtempSync(join(tmpdir(), 'sui-provenance-'));
const [root, saved, edited] = ['root', 'saved', 'edited'].map((it) => join(folder, `${it}.json`));
const check = (...args) => runCli(['check', ...args, '--trusted-root', root]);
let live;

beforeAll(async () => {
  writeFileSync(root, net.trustedRoot);
  const bytes = net.world.unsigned((tx) => {
    net.samples.builders.swap(tx);
    tx.transferObjects([net.samples.objects.coin], `0x${'ba'.repeat(32)}`);
  });
  live = await check(toBase64(bytes), '--save-evidence', saved, '--json', ...localFlags(net));
});
afterAll(() => rmSync(folder, { recursive: true }));

function edit(change): string {
  writeFileSync(edited, JSON.stringify(change(JSON.parse(readFileSync(saved, 'utf8')))));
  return edited;
}

test("a transaction's saved evidence gives the same answer, with no request", async () => {
  net.reset();
  const { json, status } = await check('--evidence', saved, '--json', '--deny-warnings');
  expect(live.json).toMatchObject({
    grade: 'verified',
    transaction: { warnings: [{ code: 'most-of-balance' }] },
  });
  expect([status, json.grade]).toEqual([1, 'verified']);
  expect(json.transaction).toEqual(live.json.transaction);
  expect(net.requests()).toEqual([]);
});

test('a file cannot claim a verdict', async () => {
  const claims = { packages: [], verdict: 'verified', checks: {} };
  const { json, status } = await check(
    '--evidence',
    edit((it) => ({ ...it, ...claims })),
    '--json',
  );
  expect([status, json.grade]).toEqual([4, 'unavailable']);
});

test.each([
  [{ transactionEvidenceVersion: 2 }, 'is of version 2'],
  [{ objects: ['AAAA'] }, 'damaged: objects.0'],
  [{ balances: { '0x2::sui::SUI': 5 } }, 'damaged: balances'],
  [{ transaction: 'AQIDBA==' }, 'not a whole Sui transaction'],
])('a file with %j is refused with its cause', async (change, cause) => {
  const { status, stderr } = await check(
    '--evidence',
    edit((it) => ({ ...it, ...change })),
  );
  expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
});

test('the report page explains a dropped one, with no request', async () => {
  const page = await browser.open(browser.url('report.html'));
  const letGo = await dragFile(page, 'swap.json', readFileSync(saved));
  net.reset();
  await letGo();
  await textOf(page.locator('main')).toMatch(
    /offline from swap.json.*This gives away all of your.*You send/,
  );
  expect(await page.locator('.transaction-answer').getAttribute('data-verdict')).toBe('verified');
  await inspect(page, 'file-transaction');
  expect(net.requests()).toEqual([]);
});
