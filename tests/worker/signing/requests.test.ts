import { fakeBrowser } from '../../support/fake-extension';
import { toBase64 } from '@mysten/sui/utils';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { Fault } from '../../../src/base/errors';
import { summaryOf } from '../../../src/lookup/summary';
import { MAX_TRANSACTION_CHARS } from '../../../src/protocol/signing/observed-request';
import { DEFAULT_SETTINGS } from '../../../src/storage/settings/schema';
import { fullId } from '../../../src/sui/ids';
import { panelRequest } from '../../../src/worker/signing/panel-request';
import { createRequests } from '../../../src/worker/signing/requests';
import { predict } from '../../localnet/graphql/simulation';
import { useLocalnet } from '../../lookup/facts/fresh-lookup';

const { net, lookup: freshLookup, samples, world } = await useLocalnet();

const TOP = {
  tabId: 1,
  frameId: 0,
  script: 'top',
  origin: 'https://dapp.example',
  isCramped: false,
};
const AD = { ...TOP, frameId: 4, script: 'ad', origin: 'https://ads.example' };
const THEM = `0x${'ba'.repeat(32)}`;

const unsigned = (build) => toBase64(world.unsigned(build));
const PAYMENT = unsigned((tx) => tx.transferObjects([tx.splitCoins(tx.gas, [1])], THEM));
const DRAIN = unsigned((tx) => tx.transferObjects([tx.gas], THEM));
const SWAP = unsigned(samples.builders.swap);
const calling = (...ids: string[]) => {
  const commands = ids.map((id) => ({ MoveCall: { package: id, module: 'm', function: 'f' } }));
  return JSON.stringify({ version: 2, inputs: [], commands });
};
const observed = (id: number, text = PAYMENT, chain: string | null = 'sui:localnet') => ({
  id,
  chain,
  content: { text },
});

function stage(lookup = freshLookup()) {
  const settings = {
    ...DEFAULT_SETTINGS,
    networks: [...DEFAULT_SETTINGS.networks, net.network],
    dapps: { allSites: true, origins: [] },
  };
  const context = {
    settings: async () => settings,
    lookup: async () => lookup,
    blockLists: async () => null,
    rebuilds: { get: async () => null },
  };
  const onChange = vi.fn();
  const requests = createRequests(context, onChange);
  const now = async () => (await requests.ofTab(1)).map(panelRequest);
  async function finished() {
    await vi.waitFor(async () => expect((await now()).some((it) => it.isBusy)).toBe(false), 30_000);
    return now();
  }
  /** Each request comes once the one before it has been read. */
  async function ask(...all) {
    for (const request of all) {
      await requests.add(TOP, [request]);
      await finished();
    }
    return now();
  }
  return { requests, onChange, now, finished, ask };
}

/** A lookup whose services never answer, on a clock that the test turns. */
function silentStage(changes = {}) {
  vi.useFakeTimers({ toFake: ['Date', 'setTimeout', 'clearTimeout'] });
  const never = vi.fn(() => new Promise(() => {}));
  const lookup = { network: net.network, graphql: { query: never }, check: never };
  return { never, ...stage({ ...lookup, movePackage: never, resolveName: never, ...changes }) };
}

const marks = (views) => views.map(({ mark }) => mark);

beforeEach(() => {
  vi.useRealTimers();
  Object.assign(fakeBrowser.tabs, { sendMessage: async () => true });
});

describe('an open request with a warning', () => {
  test('stays first, however many harmless ones follow', async () => {
    const { ask, onChange } = stage();
    const later = [2, 3, 4, 5, 6, 7, 8].map((id) => observed(id));
    expect(marks(await ask(observed(1, DRAIN), ...later))).toEqual([
      'warned',
      null,
      null,
      null,
      null,
    ]);
    expect(onChange.mock.lastCall[1][0].mark).toBe('warned');
  });

  test('is not pushed out by a burst that comes before it has been read', async () => {
    const { requests, finished } = stage();
    const burst = Array.from({ length: 19 }, (_, at) => observed(at + 2));
    await requests.add(TOP, [observed(1, DRAIN), ...burst]);
    await requests.add(
      TOP,
      burst.map((it) => ({ ...it, id: it.id + 100 })),
    );
    expect((await finished())[0].warnings).toMatchObject([{ code: 'whole-balance' }]);
  });

  test.each(['signed', 'rejected'])('is over once it is %s', async (ending) => {
    const drain = observed(1, DRAIN);
    const views = await stage().ask(drain, { ...drain, [ending]: true }, observed(2));
    expect(views).toMatchObject([
      { mark: null, ending: null },
      { mark: 'warned', ending },
    ]);
  });
});

test('a transaction that is read only after the wallet has answered is still explained', async () => {
  const answered = { ...observed(1, DRAIN), signed: true };
  const views = await stage().ask({ ...answered, content: { gap: 'unreadable' } }, answered);
  expect(views).toMatchObject([{ mark: 'warned', ending: 'signed' }]);
});

test("a busy frame cannot push out another site's request", async () => {
  const { requests, ask, finished } = stage();
  await ask(observed(1));
  for (let id = 1; id < 9; id++) await requests.add(AD, [observed(id)]).then(finished);
  const origins = (await finished()).map(({ origin }) => origin);
  expect(origins).toEqual([...Array(4).fill(AD.origin), TOP.origin]);
});

test('large requests cannot fill session storage, or cost another tab its own', async () => {
  const { requests, ask } = stage();
  await ask(observed(1, SWAP));
  const large = 'A'.repeat(MAX_TRANSACTION_CHARS);
  for (let id = 1; id < 12; id++)
    await requests.add({ ...AD, tabId: 2 + (id % 3) }, [observed(id, large)]);
  const stored = JSON.stringify(await fakeBrowser.storage.session.get(null));
  expect(stored.length).toBeLessThan(3 * MAX_TRANSACTION_CHARS);
  expect(marks(await ask())).toEqual(['verified']);
});

test('past 30 transactions a minute, a request says that it was not read', async () => {
  const { requests, now } = silentStage();
  const answered = (id) => ({ ...observed(id), signed: true });
  for (let id = 1; id <= 30; id++) await requests.add(TOP, [answered(id)]);
  await requests.add(TOP, [observed(31)]);
  expect((await now())[0]).toMatchObject({ mark: 'unavailable', review: null });
  await vi.advanceTimersByTimeAsync(60_000);
  await requests.add(TOP, [observed(32, DRAIN)]);
  expect((await now())[0].mark).toBe('warned');
});

test('the first lines and warnings need no answer from any service', async () => {
  const { requests, now } = silentStage();
  await requests.add(TOP, [observed(1, DRAIN)]);
  const [{ review, isBusy }] = await now();
  expect([isBusy, review.warnings[0].code]).toEqual([true, 'whole-balance']);
  expect(JSON.stringify(review.lead)).toContain(THEM);
});

test('a request with too many packages causes no lookup, and is "could not check"', async () => {
  const { requests, now, never } = silentStage();
  const ids = Array.from({ length: 101 }, (_, at) => fullId(`${1000 + at}`));
  await requests.add(TOP, [observed(1, calling(...ids))]);
  expect(marks(await now())).toEqual(['unavailable']);
  expect(never).not.toHaveBeenCalled();
});

test.each([null, '', 'mainnet', 'sui:', 'sui:mainnet ', 'sui:mainnet:2', 'iota:mainnet'])(
  'the chain %j is not mainnet, and a drain on it is still a warning',
  async (chain) => {
    const { requests, now, never } = silentStage();
    await requests.add(TOP, [observed(1, SWAP, chain), observed(2, DRAIN, chain)]);
    expect(await now()).toMatchObject([
      { network: null, mark: 'warned' },
      { network: null, mark: 'unavailable' },
    ]);
    expect(never).not.toHaveBeenCalled();
  },
);

test.each([
  ['the services', observed(1, SWAP)],
  ['the wallet', { ...observed(1), content: { gap: 'waiting' } }],
])('the wait for %s ends in "could not check"', async (_, request) => {
  const { requests, now, onChange } = silentStage();
  await requests.add(TOP, [request]);
  expect(await now()).toMatchObject([{ mark: 'pending', isBusy: true }]);
  await vi.advanceTimersByTimeAsync(45_001);
  await vi.waitFor(() => expect(marks(onChange.mock.lastCall[1])).toEqual(['unavailable']));
  expect(await now()).toMatchObject([{ isBusy: false }]);
});

test('objects that the node fails to give once are not calm, and are asked for again', async () => {
  const { requests, now, finished } = stage();
  net.faults.add('server-error', { operation: 'InputObjects', times: 1 });
  const sendsCap = unsigned((tx) => tx.transferObjects([samples.verified.capId], THEM));
  await requests.add(TOP, [observed(1, sendsCap)]);
  expect(['pending', 'unavailable']).toContain((await now())[0].mark);
  expect((await finished())[0].warnings).toMatchObject([{ code: 'capability' }]);
});

test('looking at a request asks no service, and changes nothing', async () => {
  const { ask, now, onChange } = stage();
  const before = await ask(observed(1, SWAP));
  const write = vi.spyOn(fakeBrowser.storage.session, 'set');
  const counts = () => [net.requests().length, onChange.mock.calls.length, write.mock.calls.length];
  await vi.waitFor(() => expect(onChange.mock.lastCall[1][0].isBusy).toBe(false));
  const first = counts();
  expect([await now(), await now()]).toEqual([before, before]);
  expect(counts()).toEqual(first);
});

test('a new worker goes on with a lookup and a preview that the last one had begun', async () => {
  const stopped = silentStage();
  await stopped.requests.add(TOP, [observed(1, SWAP)]);
  await stopped.requests.preview(1, (await stopped.now())[0].key);
  vi.useRealTimers();
  predict(world.chain, {});
  const { requests, finished } = stage();
  await requests.resume();
  expect(await finished()).toMatchObject([
    { mark: 'verified', review: { outcome: { isAvailable: true } } },
  ]);
  predict(world.chain, null);
});

test('a verdict that is reached elsewhere counts, and a page learns nothing of the watch list', async () => {
  const { requests, ask, now } = stage();
  await ask(observed(1, SWAP));
  const { report } = await freshLookup().check(samples.verifiedUpgrade.id);
  const failed = {
    ...summaryOf(report, Date.now()),
    verdict: 'failed',
    changes: [{ kind: 'lost-provenance' }],
  };
  requests.hear({ ...failed, network: 'testnet' });
  expect(marks(await now())).toEqual(['verified']);
  requests.hear(failed);
  expect(marks(await now())).toEqual(['failed']);
  expect(JSON.stringify(await now())).not.toMatch(/lost-provenance|checkedAt/);
});

test('a fault names no endpoint to the page', async () => {
  const down = () => Promise.reject(new Fault('network', 'https://node.example/KEY is down'));
  const services = { graphql: { query: down }, check: down, movePackage: down, resolveName: down };
  const { requests, now } = silentStage(services);
  await requests.add(TOP, [observed(1, SWAP), observed(2, calling('@org/app'))]);
  for (const { key } of await now()) await requests.preview(1, key);
  await vi.advanceTimersByTimeAsync(45_001);
  expect(marks(await now())).toEqual(['unavailable', 'unavailable']);
  expect(JSON.stringify(await now())).not.toContain('KEY');
});

test('a failed dependency is red while a name in the request is still being resolved', async () => {
  const { requests, now } = stage({ ...freshLookup(), resolveName: () => new Promise(() => {}) });
  await requests.add(TOP, [observed(1, calling(samples.withDependencies.id, '@org/slow'))]);
  await vi.waitFor(
    async () => expect(await now()).toMatchObject([{ mark: 'failed', isBusy: true }]),
    30_000,
  );
  await requests.forget(1);
});

test('an old verdict whose refresh fails is not green', async () => {
  const lookup = freshLookup();
  const check = async (id) => ({ ...(await lookup.check(id)), stale: true });
  const { requests, now } = stage({ ...lookup, check });
  await requests.add(TOP, [observed(1, SWAP)]);
  await vi.waitFor(async () => expect(marks(await now())).toEqual(['unavailable']), 30_000);
  await requests.forget(1);
});
