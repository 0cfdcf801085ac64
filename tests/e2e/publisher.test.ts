import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { badgeOf } from '../localnet/browser/badges';
import { localFlags, runCli } from './harness/command-line';
import { screenshots } from './harness/looks';
import { useBrowser } from './harness/suite';
import { inspect, rowsOf, section, textOf, verdictCard, verdictOn } from './ui/screen';

const { net, browser } = useBrowser();
const folder = mkdtempSync(join(tmpdir(), 'sui-provenance-'));
const root = join(folder, 'trusted-root.json');

beforeAll(() => writeFileSync(root, net.trustedRoot));
afterAll(() => rmSync(folder, { recursive: true }));

describe.for([
  {
    sample: 'verified',
    publisher: 'confirmed',
    verdict: 'verified',
    grade: 'verified',
    mark: '✓',
    badge: /@kelpforge\/vault.* from kelpforge\/\S+, Verified/,
    terminal: /^verified: /,
    status: 0,
  },
  {
    sample: 'copied',
    publisher: 'contradicted',
    verdict: 'failed',
    grade: 'failed',
    mark: '✕',
    badge: /Failed @kelpforqe\/vault/,
    terminal: /^failed \(publisher\): /,
    status: 1,
  },
  {
    sample: 'unconfirmed',
    publisher: 'unconfirmed',
    verdict: 'verified',
    grade: 'unconfirmed',
    mark: '~',
    badge: /Unconfirmed publisher @driftnet\/auction/,
    terminal: /^signed, publisher unconfirmed: /,
    status: 0,
  },
])('signed code whose publisher is $publisher', (due) => {
  const idOf = () => net.samples[due.sample].id;

  test('reads so on the badge, the card, the toolbar and in the popup', async () => {
    const id = idOf();
    const url = `http://localhost:9001/${due.sample}`;
    // With no doctype, so in quirks mode.
    net.page(url, `<p>Package <a href="/object/${id}">${id.slice(0, 10)}…</a></p>`);
    const page = await browser.open(url);
    const badge = badgeOf(page, id, due.verdict);
    expect(await badge.getAttribute('data-publisher')).toBe(due.publisher);
    expect(await badge.getByRole('button').first().getAttribute('aria-label')).toMatch(due.badge);
    await badge.getByRole('button').first().hover();
    await textOf(page.getByRole('dialog')).toContain('proved to belong to this ID');
    await screenshots(page, `card-${due.publisher}`);

    const tabId = await browser.tabIdOf(page);
    const mark = () => browser.inWorker((tabId) => chrome.action.getBadgeText({ tabId }), tabId);
    await expect.poll(mark).toBe(due.mark);

    const popup = await browser.openPopup(page);
    await rowsOf(section(popup, 'On this page')).toEqual([[id, due.grade]]);
    await screenshots(popup, `popup-${due.publisher}`);
  });

  test('reads so in the report, which says why', async () => {
    const page = await browser.openReport(idOf());
    await verdictOn(page).toBe(due.grade);
    await textOf(section(page, 'Checks')).toMatch(/names (neither|0x)/);
    await textOf(verdictCard(page)).not.toBe('');
    await inspect(page, `report-${due.publisher}`);
  });

  test('reads so in the terminal, and from its saved evidence', async () => {
    const file = join(folder, `${due.sample}.json`);
    const flags = ['--trusted-root', root];
    const live = await runCli([
      'check',
      idOf(),
      ...localFlags(net),
      ...flags,
      '--save-evidence',
      file,
    ]);
    expect(live).toMatchObject({ status: due.status, stdout: expect.stringMatching(due.terminal) });

    const { status, json } = await runCli(['check', '--evidence', file, ...flags, '--json']);
    expect([status, json.verdict, json.publisher.status]).toEqual([
      due.status,
      due.verdict,
      due.publisher,
    ]);
    expect(json.publisher.detail).toContain("file's word");
  });
});
