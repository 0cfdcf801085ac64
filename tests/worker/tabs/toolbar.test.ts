import { expect, test, vi } from 'vitest';
import { browser } from 'wxt/browser';
import { NOTHING_ASKED } from '../../../src/explain/inquiry';
import { bareEvidence } from '../../../src/lookup/transaction/load';
import { toolbarFollower } from '../../../src/worker/tabs/toolbar';
import { packageAnswer } from '../../content/badges/stage';

vi.mock('wxt/browser', async () => {
  const action = {
    setBadgeText: vi.fn(),
    setBadgeBackgroundColor: vi.fn(),
    setBadgeTextColor: vi.fn(),
    setTitle: vi.fn(),
  };
  return { browser: { action } };
});

const CONFIRMED = { publisher: 'confirmed' };

/** Each target is named for its verdict; `slow` is pending at first. */
async function marks(targets, more = {}, facts = null) {
  browser.action.setBadgeText.mockClear();
  const answers = async (_, asked, wait) =>
    asked.map((target) =>
      target !== 'slow'
        ? packageAnswer(target, target, CONFIRMED)
        : wait
          ? packageAnswer(target, 'verified', CONFIRMED)
          : { state: 'waiting' },
    );
  await toolbarFollower(answers, async () => facts)(1, {
    network: 'mainnet',
    targets,
    unchecked: 0,
    overLimit: 0,
    ...more,
  });
  return browser.action.setBadgeText.mock.calls.map(([{ text }]) => text);
}

test('the toolbar shows the worst verdict, and its title counts them all', async () => {
  expect(await marks(['verified', 'failed', 'system'])).toEqual(['✕']);
  expect(browser.action.setTitle).toHaveBeenLastCalledWith({
    tabId: 1,
    title: 'Sui Provenance: 1 failed, 1 verified, 1 Sui system',
  });
});

test('a tab is not called verified while a package is being checked or went unchecked', async () => {
  expect(await marks(['verified', 'slow'])).toEqual(['…', '✓']);
  expect(await marks(['verified'], { overLimit: 1 })).toEqual(['?']);
});

test.each([
  ['verified', {}, ['…', '✓']],
  ['verified', { stale: true }, ['…', '?']],
  ['failed', { stale: true }, ['✕', '✕']],
])('an old verdict of %s that is refreshed to %j shows %j', async (verdict, after, expected) => {
  browser.action.setBadgeText.mockClear();
  const answer = packageAnswer('old', verdict, CONFIRMED);
  const answers = async (_, __, wait) => [
    { ...answer, ...(wait ? after : { stale: true, refreshing: true }) },
  ];
  const view = { network: 'mainnet', targets: ['old'], unchecked: 0, overLimit: 0 };
  await toolbarFollower(answers, () => null)(1, view);
  expect(browser.action.setBadgeText.mock.calls.map(([{ text }]) => text)).toEqual(expected);
});

test("an object's packages count though the page shows none, and no ✓ comes before them", async () => {
  const subject = { kind: 'id', text: 'object' };
  const shown = await marks(['verified'], { subject }, { kind: 'packages', ids: ['registered'] });
  expect([shown.at(-1), shown.includes('✓')]).toEqual(['i', false]);
});

test.each([
  ['verified', 'S'],
  ['failed', '✕'],
])('a %s package on the page of a transaction that calls none gives %s', async (target, mark) => {
  const subject = { kind: 'transaction', text: 'digest' };
  const evidence = bareEvidence('mainnet', '{"version":2,"inputs":[],"commands":[]}');
  const facts = { kind: 'transaction', ids: [], evidence, inquiry: NOTHING_ASKED };
  const shown = await marks([target], { subject }, facts);
  expect(shown.at(-1)).toBe(mark);
});

test('a tab with no packages has no mark', async () => {
  expect(await marks([])).toEqual(['']);
});
