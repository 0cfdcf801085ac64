// @vitest-environment happy-dom
import { expect, test } from 'vitest';
import { badgeModel } from '../../../../src/content/badges/badge/badge-model';
import { cardContents } from '../../../../src/content/badges/card/contents';
import { id, packageAnswer } from '../stage';

const card = (verdict, more, facts = null) => cardOf(packageAnswer(id('a'), verdict, more), facts);

function cardOf(answer, facts = null) {
  const model = badgeModel({ target: id('a'), shown: 'text' }, { answer, isPackage: true });
  const element = document.createElement('div');
  element.append(...cardContents({ model, dark: false }, facts, document.createElement('button')));
  return element;
}

test('"verified" comes with its repository, and a cached answer with its age', () => {
  const shown = card('verified', {
    repository: 'https://github.com/org/app',
    checkedAt: Date.now() - 7_300_000,
  });
  expect(shown.querySelector('p').textContent).toContain('github.com/org/app');
  expect(shown.querySelector('a').href).toBe('https://github.com/org/app');
  expect(shown.textContent).toContain('Checked 2 hours ago');
});

test("a stranger's text stays text, and only https is a link", () => {
  const shown = card('verified', { name: '<b>\u202eppa', repository: 'http://example.com/app' });
  expect(shown.querySelector('a, b')).toBeNull();
  expect(shown.textContent).toContain('<b>\\u{202e}ppa');
});

test('an old verdict is not green, and says that it is old', () => {
  const shown = cardOf({ ...packageAnswer(id('a'), 'verified'), stale: true });
  expect(shown.querySelector('.verdict').className).toBe('verdict pending-light');
  expect(shown.textContent).toContain('could not be checked again');
});

test('while the registry is searched, it gives the version and says that there is no verdict', () => {
  const known = { version: 2, latestVersion: 2 };
  const shown = cardOf({ state: 'pending', packageId: id('a'), known });
  expect(shown.textContent).toMatch(/no verdict yet.*Version2, the latest/);
});

test('a failure says why', () => {
  expect(card('failed', { reason: 'foreign-transaction' }).textContent).toContain(
    'belongs to a different package',
  );
});

const facts = (given) => {
  const never = new Promise(() => {});
  return { history: never, control: never, cautions: never, dependencies: never, ...given };
};

test('each fact fills in, or says that it could not, without waiting for another', async () => {
  const shown = card(
    'registered',
    { reason: 'no-provenance' },
    facts({
      control: Promise.reject(new Error()),
      dependencies: Promise.resolve({ system: 2, failed: 1 }),
    }),
  );
  await expect.poll(() => shown.textContent).toContain('Who can upgrade it could not be read');
  expect(shown.textContent).toContain('Reading its age');
  expect(shown.textContent).toContain('1 failed, 2 Sui system');
  expect(shown.querySelector('.alarm').textContent).toBe('1 failed');
});

test('the plain lines come first, except before a failure', () => {
  const order = (verdict, more) =>
    [...card(verdict, more, facts({})).querySelectorAll('ul, p')].map(({ tagName }) => tagName);
  expect(order('unregistered', {})).toEqual(['UL', 'P']);
  expect(order('failed', { reason: 'bytecode' })).toEqual(['P', 'UL']);
});

test('"source matches" comes with the repository that was built', () => {
  const sourceMatch = {
    repository: 'https://github.com/org/app',
    commit: 'abc',
    origin: 'registry',
  };
  expect(card('registered', { sourceMatch }).textContent).toContain('github.com/org/app at abc');
});
