import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BADGE, badgeOf } from '../../localnet/browser/badges';
import { BUILD } from '../../localnet/browser/launch';
import { useBrowser } from '../harness/suite';
import { localPage, objectLink, openWithHeaders, standIn } from './stand-in';

const { net, browser } = useBrowser();

test("a page's import map cannot put its own code in place of the badge script", async () => {
  const { id } = net.samples.failed;
  const own = 'data:text/javascript,document.title="replaced"';
  const imports = { [browser.url('badges.js')]: own, '/badges.js': own };
  const page = await openWithHeaders(
    net,
    browser,
    {},
    `<script type="importmap">${JSON.stringify({ imports })}</script>
    <b id="suiProvenanceRemembered"></b>${objectLink(id)}`,
  );
  await badgeOf(page, id, 'failed').waitFor();
  expect(await page.title()).toBe('Stand-in');
});

test.each([
  {
    'cross-origin-embedder-policy': 'require-corp',
    'cross-origin-opener-policy': 'same-origin',
  },
  { 'content-security-policy': "script-src 'nonce-abc' 'strict-dynamic'" },
  { 'integrity-policy': 'blocked-destinations=(script)' },
])('a page served with %j gets its badges', async (headers) => {
  const { id } = net.samples.verified;
  const page = await openWithHeaders(net, browser, headers, objectLink(id));
  await expect.poll(() => badgeOf(page, id, 'verified').count()).toBe(1);
});

test('only the built-in explorers can fetch a file of the extension, and only the badge script', async () => {
  const canFetch = (page, file) =>
    page.evaluate(
      (url) =>
        fetch(url).then(
          ({ ok }) => ok,
          () => false,
        ),
      browser.url(file),
    );
  const explorer = await browser.open(localPage(net, 'fetching', ''));
  const other = await browser.open(net.page('https://dapp.example/', standIn('')));
  expect([
    await canFetch(explorer, 'badges.js'),
    await canFetch(explorer, 'background.js'),
    await canFetch(other, 'badges.js'),
  ]).toEqual([true, false, false]);
});

test('the badge script asks to be compiled whole', () => {
  expect(readFileSync(join(BUILD, 'badges.js'), 'utf8')).toMatch(
    /^\/\/# allFunctionsCalledOnLoad\n/,
  );
});

test('the badge script and its loader stay within 36 kB', () => {
  const size = (file) => statSync(join(BUILD, file)).size;
  expect(size('badges.js') + size('badges-loader.js')).toBeLessThanOrEqual(36_000);
});

test('an app that is never idle gets its badges', async () => {
  const { verified, failed } = net.samples;
  const page = await browser.open(
    localPage(
      net,
      'busy',
      `<p></p><script>
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => port2.postMessage(0);
        port2.postMessage(0);
        globalThis.ports = [port1, port2];
        requestIdleCallback(() => (document.title = 'idle'));
      </script>`,
    ),
  );
  for (const [verdict, { id }] of Object.entries({ verified, failed })) {
    await page.locator('p').evaluate((row, html) => (row.innerHTML = html), objectLink(id));
    await badgeOf(page, id, verdict).waitFor();
  }
  expect(await page.title()).toBe('Stand-in');
  await page.close();
});

test('a page that observes its own size gets no error from its badges', async () => {
  const { id } = net.samples.verified;
  const page = await browser.open(
    localPage(
      net,
      'sizes',
      `<script>
        globalThis.errors = [];
        addEventListener('error', ({ message }) => errors.push(message));
        new ResizeObserver(() => {}).observe(document.documentElement);
      </script><p style="width:40px">${objectLink(id)}`,
    ),
  );
  await badgeOf(page, id, 'verified').waitFor();
  await page.locator('p').evaluate((row, html) => (row.innerHTML = html), objectLink(id).repeat(3));
  await expect.poll(() => page.locator(`${BADGE}[data-verdict=verified]`).count()).toBe(3);
  expect(await page.evaluate(() => globalThis.errors)).toEqual([]);
});
