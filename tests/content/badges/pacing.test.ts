// @vitest-environment happy-dom
import { afterEach, expect, test, vi } from 'vitest';
import { id, packageAnswer, settle, stage, verdicts } from './stage';

afterEach(() => vi.restoreAllMocks());

const [A, B, C] = [id('a'), id('b'), id('c')];
const known = () => ({ [A]: packageAnswer(A, 'verified'), [B]: packageAnswer(B, 'failed') });
const add = (html) => document.body.insertAdjacentHTML('beforeend', html);
const call = (target) => `<p>${target}::pool::swap</p>`;

/** Every verdict that the page shows, at any moment of the next `ms`. */
async function verdictsDuring(ms) {
  const seen = new Set();
  for (let passed = 0; passed < ms; passed += 5) {
    await settle(5);
    for (const [, verdict] of verdicts()) seen.add(verdict);
  }
  return [...seen];
}

test('a view that a busy page builds in steps is asked about in one message', async () => {
  const worker = await stage('', { answers: known(), busy: true });
  for (const target of [A, B, C]) {
    add(call(target));
    await settle(150);
  }
  await settle();
  expect(worker.sent('pageAnswers').map(({ targets }) => targets)).toEqual([[A, B, C]]);
});

test('a busy page that never stops showing new packages still gets its badges', async () => {
  await stage('', { answers: known(), busy: true });
  add(call(A));
  for (let row = 10; row < 30; row++) {
    add(call(id(row)));
    await settle(50);
  }
  expect(verdicts()).toContainEqual([A, 'verified']);
});

test.each([
  ['other text', '<p>Loading</p>'],
  ['a new package', call(B)],
])('a busy page that adds %s does not hold back a worse verdict', async (_, html) => {
  const worker = await stage(call(A), { answers: known(), busy: true });
  add(html);
  await settle(0);
  worker.answers[A] = packageAnswer(A, 'failed');
  worker.notify('sui-provenance:refresh');
  await settle(120);
  expect(verdicts()[0]).toEqual([A, 'failed']);
});

test('a busy page that reuses more rows than can be checked at once soon has no stale badge', async () => {
  await stage(call(A).repeat(3), { answers: known(), busy: true });
  let now = performance.now();
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 25));
  for (const row of document.querySelectorAll('p')) row.firstChild.data = B;
  await settle(0);
  clock.mockRestore();
  expect(verdicts()).toContainEqual([A, 'verified']);
  await settle(120);
  expect(verdicts()).not.toContainEqual([A, 'verified']);
});

test('a verdict that comes at once is not preceded by "checking"', async () => {
  await stage('', { answers: known(), replyMs: 60 });
  add(call(A));
  expect(await verdictsDuring(600)).toEqual(['verified']);
});

test('while a reply is slow, the badge says "checking"', async () => {
  await stage('', { answers: known(), replyMs: 400 });
  await settle();
  add(call(A));
  expect(await verdictsDuring(800)).toEqual(['pending', 'verified']);
});

test('after a navigation, changes are still followed, in a shadow root too', async () => {
  await stage('<site-row></site-row>', { answers: known() });
  const shadow = document.querySelector('site-row').attachShadow({ mode: 'open' });
  for (const path of ['/mainnet/first', '/mainnet/second']) {
    history.pushState(null, '', path);
    dispatchEvent(new Event('popstate'));
    add('<p>Loading</p>');
    await settle();
  }
  add(call(A));
  shadow.append(B);
  await settle();
  expect(verdicts().sort()).toEqual([
    [A, 'verified'],
    [B, 'failed'],
  ]);
});
