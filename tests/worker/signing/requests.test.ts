import { fakeBrowser } from '../../support/fake-extension';
import { beforeEach, expect, test, vi } from 'vitest';
import { Fault } from '../../../src/base/errors';
import { MAX_TRANSACTION_CHARS } from '../../../src/protocol/signing/observed-request';
import { DEFAULT_SETTINGS } from '../../../src/storage/settings/schema';
import { fullId } from '../../../src/sui/ids';
import { panelRequest } from '../../../src/worker/signing/panel-request';
import { createRequests } from '../../../src/worker/signing/requests';

const TOP = { tabId: 1, frameId: 0, script: 'top', origin: 'https://dapp.example' };
const AD = { tabId: 1, frameId: 4, script: 'ad', origin: 'https://ads.example' };
const ID = fullId('abc');

const calling = (...ids: string[]) => {
  const commands = ids.map((id) => ({ MoveCall: { package: id, module: 'm', function: 'f' } }));
  return JSON.stringify({ version: 2, inputs: [], commands });
};
const observed = (id: number, text = calling(ID), chain: string | null = 'sui:mainnet') => ({
  id,
  chain,
  content: { text },
});
const summaryOf = (verdict: string) => ({
  network: 'mainnet',
  packageId: ID,
  verdict,
  checkedAt: Date.now(),
  publisher: verdict === 'verified' ? 'confirmed' : null,
  changes: [{ kind: 'lost-provenance' }],
});
const answerOf = (verdict: string) => ({
  state: 'package',
  summary: summaryOf(verdict),
  refreshing: false,
});

function stage(linkage = []) {
  const lookup = {
    network: { name: 'mainnet' },
    movePackage: vi.fn(async () => ({ modules: new Map(), linkage })),
  };
  const context = {
    settings: async () => ({ ...DEFAULT_SETTINGS, dapps: { allSites: true, origins: [] } }),
    lookup: async () => lookup,
    blockLists: async () => null,
    answers: vi.fn(async (_, targets) => targets.map(() => answerOf('verified'))),
  };
  const requests = createRequests(context);
  async function newest() {
    await requests.ofTab(1);
    await new Promise((resume) => setImmediate(resume));
    return panelRequest(context, (await requests.ofTab(1))[0]);
  }
  return { context, lookup, requests, newest };
}

beforeEach(() => {
  vi.useRealTimers();
  Object.assign(fakeBrowser.tabs, { sendMessage: async () => true });
});

test("a busy frame cannot push out another site's request", async () => {
  const { requests } = stage();
  await requests.add(TOP, observed(1));
  for (let id = 1; id < 20; id++) await requests.add(AD, observed(id));
  const origins = (await requests.ofTab(1)).map(({ view }) => view.origin);
  expect(origins).toEqual([...Array(4).fill(AD.origin), TOP.origin]);
});

test('large requests cannot fill session storage, or cost another tab its own', async () => {
  const { requests, newest } = stage();
  await requests.add(TOP, observed(1));
  const large = 'A'.repeat(MAX_TRANSACTION_CHARS);
  for (let id = 1; id < 12; id++)
    await requests.add({ ...AD, tabId: 2 + (id % 3) }, observed(id, large));
  const stored = JSON.stringify(await fakeBrowser.storage.session.get(null));
  expect(stored.length).toBeLessThan(3 * MAX_TRANSACTION_CHARS);
  expect((await newest()).answer.grade).toBe('verified');
});

test('past 30 transactions a minute, a request says that it was not read', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const { requests, newest } = stage();
  for (let id = 1; id <= 31; id++) await requests.add(TOP, observed(id));
  expect(await newest()).toMatchObject({ gap: 'flood', packages: [] });
  vi.advanceTimersByTime(60_000);
  await requests.add(TOP, observed(32));
  expect((await newest()).answer.grade).toBe('verified');
});

test('a request with too many packages causes no lookup, and is "could not check"', async () => {
  const { context, requests, newest } = stage();
  const ids = Array.from({ length: 101 }, (_, at) => fullId(`${1000 + at}`));
  await requests.add(TOP, observed(1, calling(...ids)));
  expect((await newest()).answer.grade).toBe('unavailable');
  expect(context.answers).not.toHaveBeenCalled();
});

test.each([null, '', 'mainnet', 'sui:', 'sui:mainnet ', 'sui:mainnet:2', 'iota:mainnet'])(
  'the chain %j is not mainnet',
  async (chain) => {
    const { context, requests, newest } = stage();
    await requests.add(TOP, observed(1, calling(ID), chain));
    expect(await newest()).toMatchObject({ network: null, packages: [{ state: 'unchecked' }] });
    expect(context.answers).not.toHaveBeenCalled();
  },
);

test('no wait is endless, for a verdict or for the wallet', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const { context, requests, newest } = stage();
  context.answers.mockResolvedValue([{ state: 'waiting' }]);
  for (const next of [observed(1), { ...observed(2), content: { gap: 'waiting' } }]) {
    await requests.add(TOP, next);
    expect((await newest()).answer.grade).toBe('pending');
    vi.advanceTimersByTime(46_000);
    expect((await newest()).answer.grade).toBe('unavailable');
    expect((await newest()).settled).toBe(true);
  }
});

test('a verdict that changes is asked for again, and one that repeats is not', async () => {
  const { context, requests, newest } = stage();
  await requests.add(TOP, observed(1));
  await newest();
  expect(await requests.reconsider(summaryOf('verified'))).toEqual([]);
  expect(await requests.reconsider({ ...summaryOf('failed'), network: 'testnet' })).toEqual([]);
  expect(await requests.reconsider(summaryOf('failed'))).toEqual([1]);
  context.answers.mockResolvedValue([answerOf('failed')]);
  expect((await newest()).answer.grade).toBe('failed');
});

test('what a page can read of its panel holds nothing of the watch list', async () => {
  const { requests, newest } = stage();
  await requests.add(TOP, observed(1));
  expect(JSON.stringify(await newest())).not.toMatch(/lost-provenance|checkedAt/);
});

test('a list of dependencies that never comes is pending, and then "could not check"', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const { lookup, requests, newest } = stage();
  lookup.movePackage.mockReturnValue(new Promise(() => {}));
  await requests.add(TOP, observed(1));
  expect(await newest()).toMatchObject({ answer: { grade: 'pending' }, settled: false });
  vi.advanceTimersByTime(46_000);
  expect(await newest()).toMatchObject({ answer: { grade: 'unavailable' }, settled: true });
});

test('a list of dependencies that cannot be read names no endpoint, and can be read again', async () => {
  const { lookup, requests, newest } = stage();
  lookup.movePackage.mockRejectedValue(new Fault('network', 'https://node.example/KEY is down'));
  await requests.add(TOP, observed(1));
  expect((await newest()).answer.decidedBy).toMatchObject([{ kind: 'unread-dependencies' }]);
  expect(JSON.stringify(await newest())).not.toContain('KEY');
  lookup.movePackage.mockReset();
  await requests.reread(1);
  expect((await newest()).answer.grade).toBe('verified');
});

test('a failed dependency is red while a name in the request is still being resolved', async () => {
  const library = fullId('f00');
  const { context, lookup, requests, newest } = stage([{ packageId: library }]);
  lookup.resolveName = () => new Promise(() => {});
  context.answers.mockImplementation(async (_, ids) =>
    ids.map((id) => answerOf(id === library ? 'failed' : 'verified')),
  );
  await requests.add(TOP, observed(1, calling(ID, '@org/slow')));
  expect(await newest()).toMatchObject({ answer: { grade: 'failed' }, settled: false });
});

test('dependencies past the limit make it "could not check"', async () => {
  const linkage = Array.from({ length: 257 }, (_, at) => ({ packageId: fullId(`${1000 + at}`) }));
  const { requests, newest } = stage(linkage);
  await requests.add(TOP, observed(1));
  expect((await newest()).answer).toMatchObject({ grade: 'unavailable', reason: 'too-large' });
});

test('an old verdict is not green, and gives way to a new one that says the same', async () => {
  const { context, requests, newest } = stage();
  context.answers.mockResolvedValueOnce([{ ...answerOf('verified'), stale: true }]);
  await requests.add(TOP, observed(1));
  expect(await newest()).toMatchObject({
    answer: { grade: 'unavailable' },
    packages: [{ state: 'unavailable', staleSince: expect.any(Number) }],
  });
  expect(await requests.reconsider(summaryOf('verified'))).toEqual([1]);
  expect((await newest()).answer.grade).toBe('verified');
});
