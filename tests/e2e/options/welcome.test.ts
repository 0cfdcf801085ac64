import { expect, test } from 'vitest';
import { accessibilityViolations } from '../harness/looks';
import { useBrowser } from '../harness/suite';
import { button } from './controls';

const { browser } = useBrowser({ settings: null });

async function opened(path: string) {
  const find = () => browser.context.pages().find((page) => page.url() === browser.url(path));
  await expect.poll(find).toBeDefined();
  return find();
}

test('a new install explains the badges and their limit, and leads to the options', async () => {
  const welcome = await opened('welcome.html');
  await welcome.getByText('Verified does not mean safe').waitFor();
  await welcome.getByText('Alt+Shift+U').waitFor();
  expect(await welcome.getByRole('term').count()).toBe(7);
  expect(await accessibilityViolations(welcome)).toEqual([]);

  await button(welcome, 'Settings').press('Enter');
  const options = await opened('options.html');
  await options.getByText('Packages stored: 0').waitFor();
  expect(await button(options, 'Allow access').count()).toBe(0);
  expect(await accessibilityViolations(options)).toEqual([]);
});

test('the options fit a narrow window', async () => {
  const options = await browser.openOptions();
  await options.setViewportSize({ width: 320, height: 600 });
  await button(options, 'Add a network').click();
  const overflow = () => document.documentElement.scrollWidth - window.innerWidth;
  expect(await options.evaluate(overflow)).toBeLessThanOrEqual(0);
});
