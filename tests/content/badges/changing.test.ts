// @vitest-environment happy-dom
import * as fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { badges, id, packageAnswer, settle, stage, verdicts } from './stage';

const [A, B, ACCOUNT] = [id('a'), id('b'), id('c')];
const answers = { [A]: packageAnswer(A, 'verified'), [B]: packageAnswer(B, 'failed') };
const accountLink = `<a href="/mainnet/account/${ACCOUNT}">${ACCOUNT}</a>`;

/** A clock so quick that the script rests after every step, which lets the page act between any two. */
function hurryClock() {
  let now = performance.now();
  vi.spyOn(performance, 'now').mockImplementation(() => (now += 25));
}
afterEach(() => vi.restoreAllMocks());

const markup = fc.constantFrom(
  ...[A, B].flatMap((target) => [
    `<p>${target}</p>`,
    `<p><span>${target.slice(2)}</span><span>::</span>pool</p>`,
    `<div><a href="/mainnet/object/${target}"><b>Package</b></a></div>`,
    `<p>${target.slice(0, 30)}<wbr><span>${target.slice(30)}</span></p>`,
    `<div><a href="https://example.org/">${target}</a></div>`,
    `<div contenteditable="true"><p>${target}</p></div>`,
  ]),
  `<div>${accountLink}</div>`,
  '<div><div>Nothing</div></div>',
);
const pick = (selector, index) => {
  const all = document.querySelectorAll(`main ${selector}`);
  return all[index % all.length];
};
const CHANGES = {
  add: (at, _, html) => pick('> *', at)?.insertAdjacentHTML('afterend', html),
  nest: (at, _, html) => pick('div', at)?.insertAdjacentHTML('afterbegin', html),
  remove: (at) => pick('> *', at)?.remove(),
  move(at, to) {
    const [row, other] = [pick('> *', at), pick('> *', to)];
    if (row !== other) other.after(row);
  },
  retarget: (at, to) =>
    pick('a:not([href*=account])', at)?.setAttribute(
      'href',
      [`/mainnet/object/${A}`, `/mainnet/object/${B}`, '/about'][to % 3],
    ),
  navigate(at) {
    history.pushState(null, '', `/mainnet/list/${at}`);
    dispatchEvent(new Event('popstate'));
  },
  empty: () => document.querySelector('main').replaceChildren(document.createElement('div')),
  rewrite(at, to) {
    const text = pick('p', at)?.firstChild;
    if (text instanceof Text) text.data = [A, B, 'Nothing'][to % 3];
  },
};
const change = fc.record({
  kind: fc.constantFrom(...Object.keys(CHANGES)),
  at: fc.nat(20),
  to: fc.nat(20),
  html: markup,
  timersBefore: fc.nat(12),
});

test('however a page changes while it is read, it ends with the badges of a fresh reading', async () => {
  const worker = await stage('<main></main>', { answers });
  hurryClock();
  let badged = 0;
  await fc.assert(
    fc.asyncProperty(
      fc.array(markup, { minLength: 3 }),
      fc.array(change, { minLength: 1 }),
      async (rows, changes) => {
        document.querySelector('main').innerHTML = rows.join('');
        for (const { kind, at, to, html, timersBefore } of changes) {
          for (let count = 0; count < timersBefore; count++)
            await vi.advanceTimersToNextTimerAsync();
          CHANGES[kind](at, to, html);
        }
        await settle(3000);
        const followed = verdicts().sort();
        badged += badges().length;
        worker.notify('sui-provenance:restart');
        await settle(3000);
        expect(followed).toEqual(verdicts().sort());
      },
    ),
    { seed: 4, numRuns: 120 },
  );
  expect(badged).toBeGreaterThan(100);
  expect(worker.asked()).not.toContain(ACCOUNT);
});

test('an account whose link arrives in the middle of a reading is not sent', async () => {
  const worker = await stage('<main></main>', { answers });
  hurryClock();
  for (let timers = 0; timers < 12; timers++) {
    document.querySelector('main').innerHTML =
      `<div><p>${A}</p><p>${B}</p><div id="late"></div></div>`;
    for (let count = 0; count < timers; count++) await vi.advanceTimersToNextTimerAsync();
    document.querySelector('#late').innerHTML = accountLink.replaceAll(ACCOUNT, id(`${timers}d`));
    await settle(3000);
  }
  expect(worker.asked()).toEqual([A, B]);
});

test('a verdict that is withdrawn while its badge is being built is not left on the page', async () => {
  const worker = await stage('<main></main>', { answers: { ...answers } });
  hurryClock();
  for (let timers = 0; timers < 12; timers++) {
    const target = id(`${timers}e`);
    worker.answers[target] = packageAnswer(target, 'verified');
    document.querySelector('main').innerHTML = `<p>${target}</p>`;
    for (let count = 0; count < timers; count++) await vi.advanceTimersToNextTimerAsync();
    worker.answers[target] = { state: 'not-package' };
    worker.notify('sui-provenance:refresh');
    await settle(3000);
    expect(verdicts()).toEqual([]);
  }
});

test('a badge that is drawn after a navigation in the middle of a reading is still guarded', async () => {
  const url = `https://suiscan.xyz/mainnet/object/${A}`;
  await stage('<main></main>', { answers, url, busy: true });
  const main = document.querySelector('main');
  hurryClock();
  for (let timers = 0; timers < 12; timers++) {
    main.innerHTML = `${accountLink.repeat(3)}<p>${A}</p>`;
    const text = main.lastChild.firstChild;
    for (let count = 0; count < timers; count++) await vi.advanceTimersToNextTimerAsync();
    history.pushState(null, '', `?tab=${timers}`);
    dispatchEvent(new Event('popstate'));
    main.prepend(document.createElement('hr'));
    for (let count = 0; count < 100 && !badges()[0]; count++)
      await vi.advanceTimersToNextTimerAsync();
    expect(verdicts()).toEqual([[A, 'verified']]);
    text.data = B;
    await settle(0);
    expect(verdicts()).toEqual([]);
    main.replaceChildren();
    await settle(3000);
  }
});

test('an answer that changes nothing on a badge leaves it undisturbed', async () => {
  const worker = await stage(`<p>${A}</p>`, { answers: { ...answers } });
  const face = () => badges()[0].shadowRoot.querySelector('.face');
  const before = face();
  worker.answers[A] = packageAnswer(A, 'verified', { checkedAt: Date.now() + 1 });
  worker.notify('sui-provenance:refresh');
  await settle();
  expect(face()).toBe(before);
});
