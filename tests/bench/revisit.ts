import { setTimeout as sleep } from 'node:timers/promises';
import { startLocalnet } from '../localnet/localnet';
import { crowd, linksTo, ROUND_TRIP_MS } from './crowded-page';
import { median } from './statistics';
import { launchUndebugged } from './undebugged';

const REVISITS = 21;
const REST_MS = 1000;

/** Runs in the page: milliseconds from its first link until it has twenty badges, and those in view show. */
const STOPWATCH = `globalThis.badged = new Promise((resolve) => {
  let start;
  new MutationObserver(() => {
    if (document.links.length > 0) start ??= performance.now();
    const badges = document.querySelectorAll('[data-verdict=registered]');
    if (badges.length === 20 && document.querySelector('[data-size]')) resolve(performance.now() - start);
  }).observe(document, { subtree: true, childList: true, attributes: true });
});`;

/** How soon a page that was seen before has its badges, when the worker has been stopped. */
export async function benchRevisit() {
  const net = await startLocalnet();
  const url = net.page(net.explorerUrl('crowd'), linksTo(crowd(await net.world.addNames(20))));
  const browser = await launchUndebugged(net);
  const tab = await browser.openTab();

  async function load() {
    await tab.send('Page.navigate', { url: 'about:blank' });
    await tab.send('ServiceWorker.stopAllWorkers');
    await sleep(REST_MS);
    if (await browser.isWorkerRunning()) return load();
    await tab.send('Page.navigate', { url });
    await sleep(REST_MS);
    const { result } = await tab.send('Runtime.evaluate', {
      expression: 'badged',
      awaitPromise: true,
    });
    await sleep(REST_MS / 2);
    return result.value;
  }

  try {
    await tab.send('Page.enable');
    await tab.send('ServiceWorker.enable');
    await tab.send('Page.addScriptToEvaluateOnNewDocument', { source: STOPWATCH });
    net.faults.add('latency', { ms: ROUND_TRIP_MS });
    const first = await load();
    const times = [];
    while (times.length < REVISITS) times.push(await load());
    const [fastest, slowest] = [Math.min(...times), Math.max(...times)].map(Math.round);
    return [
      {
        what: 'Revisit of the 200 addresses with the worker stopped, to the last badge',
        ours: `${median(times).toFixed(0)} ms (${fastest} to ${slowest})`,
        peer: `${first.toFixed(0)} ms on the first visit`,
        target: `under ${ROUND_TRIP_MS} ms`,
        met: median(times) < ROUND_TRIP_MS,
      },
    ];
  } finally {
    await browser.close();
    await net.close();
  }
}
