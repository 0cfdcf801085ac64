import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { html, type Handler } from '../../../localnet/http/exchange';
import { explorerSite } from '../../../localnet/http/static-site';
import { EXPLORER_HOST } from '../../../localnet/localnet';
import { useLocalnet } from '../../../localnet/suite';
import { startFirefox } from '../../harness/firefox';
import { standIn } from '../stand-in';
import { startChromium } from './chromium';
import { badgesAsSeen, recordErrors, siteAsItIs } from './in-page';
import { pagesOf } from './pages';
import { hydratingAfter, nextSite, reactSite } from './react-sites';

/** The extension has no leave to run here, so a page is as it would be with none installed. */
const WITHOUT = 'without.localhost:9001';

const net = useLocalnet();
const reactSites = {};
beforeAll(async () => {
  const { id } = net.samples.verified;
  Object.assign(reactSites, { 'Next.js': await nextSite(id), 'React 19': reactSite(id) });
});

const until = (page, script) =>
  expect.poll(() => page.evaluate(script).catch(() => false)).toBe(true);

describe.each([
  ['Chromium', startChromium],
  ['Firefox', startFirefox],
])('in %s', (_, start) => {
  let browser, page;
  beforeAll(async () => {
    browser = await start(net);
    await newTab();
  });
  afterAll(() => browser?.close());

  async function newTab() {
    page = await browser.newPage();
    await page.evaluateOnNewDocument(recordErrors);
  }

  async function open(host: string, site: Handler, path = '') {
    onTestFinished(net.serve(host, site));
    await page.goto(`http://${host}/${path}`, { waitUntil: 'domcontentloaded' });
  }

  /**
   * Visits a site without the extension, then with it. Each time that `visit` looks, the site must
   * be the same in both, and show the badges of just these packages.
   */
  async function compare(
    visit: (host: string, look: (seen: string[]) => Promise<void>) => unknown,
  ) {
    const asItWas = [];
    await visit(WITHOUT, async () => {
      let before;
      const now = async () => [before, (before = await page.evaluate(siteAsItIs))];
      await expect
        .poll(async () => new Set((await now()).map((it) => JSON.stringify(it))).size)
        .toBe(1);
      asItWas.push(before);
      expect(await page.evaluate(badgesAsSeen)).toEqual({ seen: [], faults: [] });
    });
    await visit(EXPLORER_HOST, async (seen) => {
      await expect
        .poll(() => page.evaluate(badgesAsSeen))
        .toEqual({ seen: seen.toSorted(), faults: [] });
      await expect.poll(() => page.evaluate(siteAsItIs)).toEqual(asItWas.shift());
    });
  }

  test.each(Object.keys(pagesOf('', '', '')))('%s: the site stays as it was', async (name) => {
    const { verified, failed, account } = net.samples;
    const [markup, ...steps] = pagesOf(verified.id, failed.id, account)[name];
    await compare(async (host, look) => {
      await open(host, () => html(standIn(markup)));
      for (const [script, seen] of steps) {
        await page.evaluate(`{ ${script} }`);
        await look(seen);
      }
    });
  });

  test.each(['Next.js', 'React 19'])('%s hydrates late, and keeps typed text', async (name) => {
    const { id } = net.samples.verified;
    await compare(async (host, look) => {
      const { promise, resolve } = Promise.withResolvers<undefined>();
      await open(host, hydratingAfter(promise, reactSites[name]));
      await page.type('input', 'typed early');
      if (host === EXPLORER_HOST) await page.waitForSelector('[data-verdict=verified][data-size]');
      expect(await page.evaluate('globalThis.rowHasHydrated')).toBeUndefined();
      resolve(undefined);
      await until(page, 'globalThis.rowHasHydrated');
      await look([id]);
      expect(await page.evaluate(siteAsItIs)).toMatchObject({ errors: [], typed: ['typed early'] });
    });
  });

  test.each(['Next.js', 'React 19'])('%s would reject an element in its tree', async (name) => {
    const { promise, resolve } = Promise.withResolvers<undefined>();
    await open(WITHOUT, hydratingAfter(promise, reactSites[name]));
    await page.evaluate("document.querySelector('a').after(document.createElement('b'))");
    resolve(undefined);
    await expect.poll(() => page.evaluate('errors.join()')).toContain('418');
  });

  test("the real explorer's page of a pool keeps its text", async () => {
    const { objects, verifiedInHistory } = net.samples;
    await compare(async (host, look) => {
      await open(host, explorerSite, `object/${objects.pool}`);
      await until(page, "document.body.innerText.includes('fee_bps')");
      await page.evaluate('document.fonts.ready.then(() => {})');
      await look([verifiedInHistory.id]);
    });
  });

  test('a page that comes back from the back-forward cache has each badge once', async () => {
    const { verified, failed, account } = net.samples;
    const [markup] = pagesOf(verified.id, failed.id, account)['a link to two coins'];
    await compare(async (host, look) => {
      // The driver loses track of a Firefox tab's navigations once it has used that cache.
      await newTab();
      await open(host, ({ url }) => html(standIn(url.search ? 'Away' : `${markup}<p><input>`)));
      await page.type('input', 'kept');
      await look([verified.id, failed.id]);
      await page.evaluate("void setTimeout(() => location.assign('/?away'))");
      await until(page, "location.search === '?away' && document.readyState === 'complete'");
      await page.evaluate('void setTimeout(() => history.back())');
      await until(page, 'globalThis.wasRestored');
      await look([verified.id, failed.id]);
      await page.evaluate("document.querySelector('a').href = '/about'");
      await look([]);
    });
  });
});
