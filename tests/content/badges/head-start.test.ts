// @vitest-environment happy-dom
import { expect, test } from 'vitest';
import { ALL_BADGES, packageAnswer, settle, stage, verdicts } from './stage';

const ID = `0x${'ab'.repeat(32)}`;
const LINK = `<a href="/mainnet/object/${ID}">0xabc…abc</a>`;

/** A page that was last told `verified`, with a worker that has not woken yet. */
async function revisit({ html = LINK, ...options } = {}, network = 'mainnet') {
  const { promise: held, resolve } = Promise.withResolvers();
  const remembered = (looks) => ({
    where: { site: 'suiscan', hint: { name: network } },
    setup: { network, badges: ALL_BADGES, ...looks },
    summaries: [packageAnswer(ID, 'verified').summary],
  });
  const worker = await stage(html, { remembered, held, ...options });
  return () => (resolve(null), settle().then(() => worker));
}

test("a revisit is badged before the worker answers, and the worker's answer replaces it", async () => {
  const wake = await revisit({ answers: { [ID]: packageAnswer(ID, 'failed') } });
  expect(verdicts()).toEqual([[ID, 'verified']]);
  await wake();
  expect(verdicts()).toEqual([[ID, 'failed']]);
});

test('a verdict that the worker no longer has is taken back while it checks again', async () => {
  await (
    await revisit({ answers: { [ID]: { state: 'waiting' } } })
  )();
  expect(verdicts()).toEqual([[ID, 'pending']]);
});

test('a package that is new beside a remembered one says "checking" while it waits', async () => {
  const other = `0x${'cd'.repeat(32)}`;
  const answers = { [ID]: packageAnswer(ID, 'verified'), [other]: { state: 'waiting' } };
  await (
    await revisit({ html: `${LINK}<p>${other}::pool::swap</p>`, answers })
  )();
  expect(verdicts()).toEqual([
    [ID, 'verified'],
    [other, 'pending'],
  ]);
});

test("the tab lists its packages though a reply comes before the page's first badge", async () => {
  const other = `0x${'cd'.repeat(32)}`;
  const answers = { [ID]: packageAnswer(ID, 'verified'), [other]: packageAnswer(other, 'failed') };
  const wake = await revisit({ html: `${LINK}<p>${other}::pool::swap</p>`, answers, held: null });
  const { calls } = await wake();
  const reports = calls.filter(({ type }) => type !== 'pageAnswers');
  expect(reports.map(({ type }) => type)).toContain('pageOpen');
  for (const { data } of reports) expect(data.targets).toEqual([ID, other]);
});

test("another network's verdicts are not drawn", async () => {
  await revisit({}, 'testnet');
  expect(verdicts()).toEqual([]);
});

test("the worker's settings win over the remembered ones", async () => {
  const answers = { [ID]: packageAnswer(ID, 'verified') };
  await (
    await revisit({ answers, wanted: { ...ALL_BADGES, verified: false } })
  )();
  expect(verdicts()).toEqual([]);
});
