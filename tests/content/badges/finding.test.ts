// @vitest-environment happy-dom
import { expect, test, vi } from 'vitest';
import { fullId } from '../../../src/sui/ids';
import { badges, badgeText, id, packageAnswer, settle, stage, verdicts } from './stage';

const [A, B, C] = [id('a'), id('b'), id('c')];
const answers = {
  [A]: packageAnswer(A, 'verified'),
  [B]: packageAnswer(B, 'failed', { name: '@org/bad' }),
};

test("a link with shortened text is badged by its address, outside the site's tree", async () => {
  await stage(`<a href="/mainnet/object/${A}">0xaaaa…aaaa</a>`, { answers });
  expect(verdicts()).toEqual([[A, 'verified']]);
  expect(document.body.contains(badges()[0])).toBe(false);
  expect(badgeText(badges()[0])).toBe('@org/app v1 from org/app');
});

test('an ID that is no package gets no badge', async () => {
  const worker = await stage(`<p>${C}</p>`, { answers });
  expect(worker.asked()).toEqual([C]);
  expect(badges()).toEqual([]);
});

test('each package of a type gets a badge that says whose it is, and the text stays whole', async () => {
  const type = `${A}::pool::Pool<${B}::coin::COIN>`;
  await stage(`<p>${type.replace('<', '&lt;')}</p>`, { answers });
  expect(badges().map(badgeText)).toEqual([
    '0xaaaaaa…aaaa @org/app v1 from org/app',
    '0xbbbbbb…bbbb Failed @org/bad v1',
  ]);
  expect(document.querySelector('p').firstChild.data).toBe(type);
});

test('a link whose text shows another ID than its address says which one the badge is for', async () => {
  await stage(`<a href="/mainnet/object/${A}">0xbbbb…bbbb</a>`, { answers });
  expect(badgeText(badges()[0])).toContain('0xaaaaaa…aaaa');
});

test('a call target in several text nodes gets one badge', async () => {
  await stage('<p></p>', { answers });
  document.querySelector('p').append(A, '::', 'pool', document.createComment(''), '::', 'swap');
  await settle();
  expect(verdicts()).toEqual([[A, 'verified']]);
});

test.each([
  ['inside its 0x', ['0', 'x2::coin'], fullId('2')],
  ['inside its 0x, around an empty text', ['See 0', '', 'x2::coin'], fullId('2')],
  ['in the middle, with no 0x', [A.slice(2, 30), A.slice(30), '::pool'], A],
])('an ID that is cut between text nodes %s is read', async (_, pieces, target) => {
  const worker = await stage('');
  const row = document.createElement('p');
  row.append(...pieces);
  document.body.append(row);
  await settle();
  expect(worker.asked()).toEqual([target]);
});

test.each([
  ['a line break', `${A.slice(0, 20)}<wbr>${A.slice(20)}`, [A]],
  ['its last two digits', `<span>${A.slice(0, 64)}</span><span><b>${A.slice(64)}</b></span>`, [A]],
  ['a mark, in a call', `<mark>0x</mark>${A.slice(2)}::pool`, [A]],
  ['a number that follows it', `<span>${A}</span><span>12</span>`, [A]],
  ['too many digits', `<span>${A.slice(0, 20)}</span><span>${A.slice(20)}0</span>`, []],
  ['two blocks', `<div>${A.slice(0, 20)}</div><div>${A.slice(20)}</div>`, []],
])('an ID in elements, with %s, is read as it is shown', async (_, html, targets) => {
  const worker = await stage(`<div>${html}</div>`, { answers });
  expect([worker.asked(), verdicts().map(([target]) => target)]).toEqual([targets, targets]);
});

test('a link to several types is badged for each, wherever in its address they are', async () => {
  await stage(`<a href="/swap/${A}::a::A?to=${B}%3A%3Ab%3A%3AB">Swap</a>`, { answers });
  expect(verdicts()).toEqual([
    [A, 'verified'],
    [B, 'failed'],
  ]);
});

test("OKLink's links to addresses may be packages", async () => {
  const html = [A, C].map((each) => `<a href="/sui/address/${each}">More</a>`).join('');
  await stage(html, { url: 'https://www.oklink.com/sui/blocks', answers });
  expect(verdicts()).toEqual([[A, 'verified']]);
});

test('highlighted disassembly, which has no 0x, is read', async () => {
  await stage(`<code><span>use</span> <span>${A.slice(2)}</span><span>::</span>pool</code>`, {
    answers,
  });
  expect(verdicts()).toEqual([[A, 'verified']]);
});

test('content in an open shadow root is read', async () => {
  await stage('', { answers });
  const host = document.createElement('site-row');
  host.attachShadow({ mode: 'open' }).append(A);
  document.body.append(host);
  await settle();
  expect(verdicts()).toEqual([[A, 'verified']]);
});

test('what people type into is neither sent nor badged', async () => {
  const worker = await stage(
    `<textarea>${A}</textarea><div contenteditable><p>${A}</p></div><input value="${A}"><script type="application/json">"${A}"</script>`,
    { answers },
  );
  document.querySelector('[contenteditable] p').append(` ${B}`);
  await settle();
  expect(worker.asked()).toEqual([]);
});

test('an account is never sent: not from a link, not from text, not from the URL', async () => {
  const worker = await stage(
    `<h1>${C}</h1><p>${B}</p><a href="/mainnet/account/${B}">${B}</a><p>${A}</p>`,
    {
      url: `https://suiscan.xyz/mainnet/account/${C}?secret=1`,
      answers,
    },
  );
  expect(worker.asked()).toEqual([A]);
  expect(JSON.stringify(worker.calls)).not.toMatch(/bbbb|cccc|secret|suiscan\.xyz/);
});

test("an account's page that lingers after a navigation still keeps its ID", async () => {
  const worker = await stage(`<h1>${C}</h1>`, { url: `https://suiscan.xyz/mainnet/account/${C}` });
  history.pushState(null, '', '/mainnet/home');
  await settle(2000);
  expect(worker.asked()).toEqual([]);
});

test("an account's page that is left before it was read still keeps its ID", async () => {
  const worker = await stage('', { busy: true });
  for (const path of [`/mainnet/account/${C}`, '/mainnet/home']) {
    history.pushState(null, '', path);
    document.body.innerHTML = `<h1>${C}</h1><p>${A}</p>`;
    await settle(10);
  }
  await settle(2000);
  expect(worker.asked()).toEqual([A]);
});

test("a link to another network does not get this network's verdict", async () => {
  const worker = await stage(
    `<a href="/testnet/object/${A}">${A}</a><a href="https://testnet.suivision.xyz/package/${A}">x</a><a href="https://testnet.suiscan.xyz/object/${A}">x</a>`,
    { answers },
  );
  expect(worker.asked()).toEqual([]);
});

test('a page on an unknown network gets no badges and no lookups', async () => {
  const worker = await stage(`<p>${A}</p>`, { url: 'https://suiscan.xyz/devnet/home', answers });
  expect([worker.asked(), badges()]).toEqual([[], []]);
});

test("a page's own tabs get no badges, and its subject is listed though nothing shows it", async () => {
  const worker = await stage(`<a href="/mainnet/object/${A}/contracts">Contracts</a>`, {
    url: `https://suiscan.xyz/mainnet/object/${A}`,
    answers,
  });
  expect(badges()).toEqual([]);
  expect(worker.sent('pageContents').at(-1)).toMatchObject({
    targets: [A],
    subject: { kind: 'id', text: A },
  });
});

test('the Move Registry badges only its heading, and tells the worker the ID that it prints', async () => {
  const worker = await stage(
    `<p>@org/app</p><p>Version 2 - <span>testnet</span> - 0xaa...aaaaaa</p>
     <a href="/package/@org/app">@org/app</a><a href="/package/@org/bad">@org/bad</a><code>@org/app</code>`,
    { url: 'https://www.moveregistry.com/package/@org/app', answers: { '@org/app/2': answers[A] } },
  );
  expect(worker.sent('pageAnswers')[0]).toMatchObject({
    hint: null,
    printed: { name: '@org/app/2', start: 'aa', end: 'aaaaaa' },
    targets: ['@org/app/2'],
  });
  expect(verdicts()).toEqual([[A, 'verified']]);
});

test('past 5,000 IDs, those in view are the ones looked up, in messages of 500', async () => {
  const ids = Array.from({ length: 5200 }, (_, index) => fullId((index + 100).toString(16)));
  const measure = vi
    .spyOn(Element.prototype, 'getBoundingClientRect')
    .mockImplementation(function () {
      return this.textContent === ids.at(-1) ? { top: 10, bottom: 20 } : { top: -90, bottom: -80 };
    });
  const worker = await stage(ids.map((each) => `<div><p>${each}</p></div>`).join(''));
  measure.mockRestore();
  expect(worker.asked()[0]).toBe(ids.at(-1));
  expect(worker.sent('pageAnswers').map((data) => data.targets.length)).toEqual(
    Array(10).fill(500),
  );
  expect(worker.sent('pageContents').at(-1).overLimit).toBe(200);
});
