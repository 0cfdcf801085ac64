// @vitest-environment happy-dom
import { expect, test, vi } from 'vitest';
import { ALL_BADGES, badges, badgeText, id, packageAnswer, settle, stage, verdicts } from './stage';

const [A, B, C] = [id('a'), id('b'), id('c')];
const known = () => ({ [A]: packageAnswer(A, 'verified'), [B]: packageAnswer(B, 'failed') });
const link = (target) => `<a href="/mainnet/object/${target}">Package</a>`;
const $ = (selector) => document.querySelector(selector);

test.each([
  ['an address', link(A), () => $('a').setAttribute('href', `/mainnet/object/${B}`)],
  ['a text node', `<p>${A}</p>`, () => ($('p').firstChild.data = B)],
  ['a whole text', `<p>${A}</p>`, () => ($('p').textContent = B)],
  ['a link', link(A), () => ($('a').outerHTML = link(B))],
])(
  'when the page reuses %s, the old badge goes at once and the right one comes',
  async (_, html, reuse) => {
    await stage(html, { answers: known() });
    reuse();
    await settle(0);
    expect(verdicts()).not.toContainEqual([A, 'verified']);
    await settle();
    expect(verdicts()).toEqual([[B, 'failed']]);
  },
);

test('a link that is reused for an account loses its badge', async () => {
  const worker = await stage(link(A), { answers: known() });
  $('a').setAttribute('href', `/mainnet/account/${C}`);
  await settle();
  expect([badges(), worker.asked()]).toEqual([[], [A]]);
});

test('links that the page reorders keep their badges', async () => {
  await stage(`<p>${link(A)}${link(B)}</p>`, { answers: known() });
  const before = badges();
  $('p').append($('a'));
  await settle();
  expect(badges()).toEqual(before);
});

test.each([
  ['refreshing', { refreshing: true, stale: true }, 'checking again'],
  ['stale', { stale: true }, 'out of date'],
])('a verdict that is %s is not green, and says so', async (_, age, mark) => {
  const worker = await stage(link(A), { answers: { [A]: { ...known()[A], ...age } } });
  const look = () => badges()[0].shadowRoot.querySelector('.badge').className;
  expect(badgeText(badges()[0])).toBe(`@org/app v1 from org/app ${mark}`);
  expect([look(), badges()[0].dataset.stale]).toEqual(['badge pending-light', '']);
  worker.answers = known();
  worker.notify('sui-provenance:refresh');
  await settle();
  expect([look(), badges()[0].dataset.stale]).toEqual(['badge verified-light', undefined]);
});

test('a green badge that has no room for its signer shows no name', async () => {
  await stage(link(A), { answers: known() });
  const pills = [...badges()[0].shadowRoot.querySelectorAll('.brief, .icon')];
  expect(pills.map((pill) => pill.textContent.trim())).toEqual(['Verified', '']);
});

test('while the registry is searched, a badge says what the chain knows', async () => {
  const pending = { state: 'pending', packageId: A };
  const worker = await stage(link(A), { answers: { [A]: pending } });
  worker.answers[A] = { ...pending, known: { version: 2, latestVersion: 3 } };
  await settle();
  expect(verdicts()).toEqual([[A, 'pending']]);
  expect(badgeText(badges()[0])).toBe('Checking… v2, newer exists, name pending');
});

test('a page restored from its own saved markup has each badge once', async () => {
  await stage(`<main>${link(A)}</main>`, { answers: known() });
  $('main').replaceWith($('main').cloneNode(true));
  await settle();
  expect(badges().map(badgeText)).toEqual(['@org/app v1 from org/app']);
});

test('a badge that the page removes comes back', async () => {
  await stage(link(A), { answers: known() });
  badges()[0].remove();
  await settle();
  expect(verdicts()).toEqual([[A, 'verified']]);
});

test('a field that becomes editable loses its badge', async () => {
  await stage(`<div><p>${A}</p></div>`, { answers: known() });
  $('div').setAttribute('contenteditable', 'true');
  await settle();
  expect(badges()).toEqual([]);
});

test('a switch of network with no change to the page changes the verdict', async () => {
  const answers = {
    [A]: (network) => packageAnswer(A, network === 'mainnet' ? 'verified' : 'unregistered'),
  };
  localStorage.removeItem('SuiNetwork');
  await stage(`<p>${A}::pool::swap</p>`, {
    url: 'https://sagat.mystenlabs.com/proposals',
    answers,
  });
  expect(verdicts()).toEqual([[A, 'unregistered']]);
  localStorage.setItem('SuiNetwork', 'mainnet');
  await settle(1500);
  expect(verdicts()).toEqual([[A, 'verified']]);
  localStorage.setItem('SuiNetwork', 'devnet');
  await settle(1500);
  expect(badges()).toEqual([]);
});

test("after a navigation the tab lists only the new page's packages", async () => {
  const worker = await stage(link(A), { answers: known() });
  history.pushState(null, '', '/mainnet/packages');
  document.body.innerHTML = link(B);
  await settle();
  expect(worker.sent('pageContents').at(-1).targets).toEqual([B]);
});

test('a package that the page removes leaves the list, though nothing takes its place', async () => {
  const worker = await stage(`<p>${link(A)}</p><p>${link(B)}</p>`, { answers: known() });
  $('p').remove();
  await settle();
  expect(worker.sent('pageContents').at(-1).targets).toEqual([B]);
});

test('a pending badge becomes its verdict', async () => {
  const worker = await stage(link(A), { answers: { [A]: { state: 'pending', packageId: A } } });
  expect(verdicts()).toEqual([[A, 'pending']]);
  worker.answers = known();
  await settle();
  expect(verdicts()).toEqual([[A, 'verified']]);
});

test('a lookup that never ends becomes "could not check", and a late verdict still arrives', async () => {
  const worker = await stage(link(A), { answers: { [A]: { state: 'pending', packageId: A } } });
  await settle(45_000);
  expect(verdicts()).toEqual([[A, 'unavailable']]);
  worker.answers = known();
  await settle();
  expect(verdicts()).toEqual([[A, 'verified']]);
});

test('under a fault only what the page shows as a package is badged, and going online mends it', async () => {
  const fault = { state: 'unknown', reason: 'network' };
  const worker = await stage(`<p>${A}::pool::swap</p><p>${B}</p>`, {
    answers: { [A]: fault, [B]: fault },
  });
  expect(verdicts()).toEqual([[A, 'unavailable']]);
  expect(worker.sent('pageContents').at(-1)).toMatchObject({ targets: [A], unchecked: 1 });
  worker.answers = known();
  dispatchEvent(new Event('online'));
  await settle();
  expect(verdicts()).toEqual([
    [A, 'verified'],
    [B, 'failed'],
  ]);
});

test('a fault is tried again, less and less often', async () => {
  const worker = await stage(link(A), {
    answers: { [A]: packageAnswer(A, 'unavailable', { reason: 'rate-limited' }) },
  });
  await settle(120_000);
  expect(worker.sent('pageAnswers')).toHaveLength(6);
  worker.answers = known();
  await settle(120_000);
  expect(verdicts()).toEqual([[A, 'verified']]);
});

test('a worker that stops answering is asked again until it does', async () => {
  const worker = await stage(link(A), { answers: { [A]: { state: 'pending', packageId: A } } });
  worker.down = true;
  await settle(2000);
  expect(verdicts()).toEqual([[A, 'unavailable']]);
  Object.assign(worker, { down: false, answers: known() });
  await settle(5000);
  expect(verdicts()).toEqual([[A, 'verified']]);
});

test('once the extension is gone, the badges go and nothing keeps running', async () => {
  const worker = await stage(link(A), { answers: { [A]: { state: 'pending', packageId: A } } });
  Object.assign(worker, { down: true, gone: true });
  await settle(10_000);
  expect([badges(), vi.getTimerCount()]).toEqual([[], 0]);
});

test('a page that comes back from the back-forward cache learns what it missed', async () => {
  const worker = await stage(link(A), { answers: known() });
  worker.answers[A] = packageAnswer(A, 'failed');
  dispatchEvent(Object.assign(new Event('pageshow'), { persisted: true }));
  await settle();
  expect(verdicts()).toEqual([[A, 'failed']]);
});

test('a verdict that is switched off loses its badges but stays in the list for the popup', async () => {
  const worker = await stage(link(A) + link(B), { answers: known() });
  worker.wanted = { ...ALL_BADGES, verified: false };
  worker.notify('sui-provenance:restart');
  await settle();
  expect(verdicts()).toEqual([[B, 'failed']]);
  expect(worker.sent('pageContents').at(-1).targets).toEqual([A, B]);
});

test('a badge says that a newer version exists, and shows a change until it is dismissed', async () => {
  const changes = [{ kind: 'upgraded', from: 1, to: 2 }];
  const worker = await stage(link(A), {
    answers: { [A]: packageAnswer(A, 'verified', { latestVersion: 2, changes }) },
  });
  expect(badgeText(badges()[0])).toBe('@org/app v1 from org/app newer exists Changed');
  worker.answers[A] = packageAnswer(A, 'verified', { latestVersion: 2 });
  worker.notify('sui-provenance:refresh');
  await settle();
  expect(badgeText(badges()[0])).toBe('@org/app v1 from org/app newer exists');
});

test('a click made by the page opens no report', async () => {
  const worker = await stage(link(A), { answers: known() });
  badges()[0].shadowRoot.querySelector('button').click();
  expect(worker.sent('pageOpenReport')).toEqual([]);
});

test('a package that was reproduced is marked, and keeps its own verdict', async () => {
  const sourceMatch = { repository: 'https://github.com/org/app', commit: 'abc', origin: 'user' };
  await stage(link(A), { answers: { [A]: packageAnswer(A, 'registered', { sourceMatch }) } });
  expect(badgeText(badges()[0])).toBe('@org/app v1 your source matches');
  expect(badges()[0].matches('[data-source-matches][data-verdict=registered]')).toBe(true);
});

test('a mark says where the chain links other dependencies than the source pins', async () => {
  const source = { repository: 'https://github.com/org/app', commit: 'abc', origin: 'registry' };
  const sourceMatch = { ...source, otherDependencies: true };
  await stage(link(A), { answers: { [A]: packageAnswer(A, 'registered', { sourceMatch }) } });
  expect(badgeText(badges()[0])).toBe('@org/app v1 source matches other dependencies');
});

test('a watched package that loses provenance keeps a badge, though its new verdict gets none', async () => {
  const answers = {
    [A]: packageAnswer(A, 'registered', { changes: [{ kind: 'lost-provenance' }] }),
  };
  await stage(link(A), { answers, wanted: { ...ALL_BADGES, registered: false } });
  expect(badges().map(badgeText)).toEqual(['@org/app v1 Changed']);
});

test('signed code is green only with a confirmed publisher, which the badge carries', async () => {
  const answers = {
    ...known(),
    [B]: packageAnswer(B, 'verified', { publisher: 'unconfirmed' }),
    [C]: packageAnswer(C, 'failed', { publisher: 'contradicted' }),
  };
  await stage([A, B, C].map(link).join(' '), { answers });
  expect(badges().map((it) => [it.dataset.verdict, it.dataset.publisher, badgeText(it)])).toEqual([
    ['verified', 'confirmed', '@org/app v1 from org/app'],
    ['verified', 'unconfirmed', 'Unconfirmed publisher @org/app v1'],
    ['failed', 'contradicted', 'Failed @org/app v1'],
  ]);
  expect(badges()[1].shadowRoot.querySelector('.badge').className).not.toContain('verified');
});

test('a failure is asked about again after a minute, in case its release was being written', async () => {
  const worker = await stage(link(B), { answers: known() });
  worker.answers[B] = packageAnswer(B, 'verified');
  await settle(30_000);
  expect(verdicts()).toEqual([[B, 'failed']]);
  await settle(32_000);
  expect(verdicts()).toEqual([[B, 'verified']]);
});
