import { BADGE } from '../e2e/harness/badges';
import { startLocalnet } from '../localnet/localnet';
import { median, medianInterval } from './median';
import { scriptTimes, untilSettled } from './script-time';
import { canKeepToOneCore, launchUndebugged } from './undebugged';

/** The browser fills its caches, and the worker its own, over the first loads. */
const WARM_UP_ROUNDS = 2;
const MOST = 1.05;

const sum = (values) => values.reduce((total, value) => total + value, 0);

/** The package, object and transaction pages, loaded by turns with the extension and without. */
export async function benchExplorer({ rounds = 21 } = {}) {
  const net = await startLocalnet();
  const { verified, objects, transactions } = net.samples;
  const pages = [
    { url: net.explorerUrl(`object/${verified.id}`), badged: true },
    { url: net.explorerUrl(`object/${objects.nft}`), badged: true },
    // It shows its packages only once a card is expanded.
    { url: net.explorerUrl(`txblock/${transactions.swap}`), badged: false },
  ];
  // A busy sibling core slows a thread by a third, which drowns a difference of a twentieth.
  const oneCore = canKeepToOneCore();
  const extended = await launchUndebugged(net, { oneCore });
  const bare = await launchUndebugged(net, { oneCore, extension: null });
  try {
    const results = [];
    for (let round = -WARM_UP_ROUNDS; round < rounds; round++) {
      const totals = { ours: 0, peer: 0 };
      for (const { url, badged } of pages) {
        const loads = [
          async () => (totals.ours += await load(extended, url, badged)),
          async () => (totals.peer += await load(bare, url, false)),
        ];
        for (const next of round % 2 ? loads.toReversed() : loads) await next();
      }
      if (round >= 0) results.push(totals);
    }
    return [rowOf(results)];
  } finally {
    await Promise.all([extended.close(), bare.close()]);
    await net.close();
  }
}

async function load(browser, url, badged) {
  const tab = await browser.openTab();
  const tasks = await scriptTimes(tab, async () => {
    await tab.send('Page.navigate', { url });
    // Each page ends by showing a link to an account. One wait for that and the badge, or the
    // page's own timers would run for longer on one side.
    const badge = badged ? `:has(${BADGE}[data-verdict=verified])` : '';
    await untilSettled(tab, `:root${badge} a[href^="/address/"]`);
  });
  await tab.close();
  return sum(tasks);
}

function rowOf(results) {
  const ratios = results.map(({ ours, peer }) => ours / peer);
  const [ratio, low, high] = [median(ratios), ...medianInterval(ratios)];
  const ms = (side) => `${median(results.map((totals) => totals[side])).toFixed(0)} ms`;
  return {
    what: 'Script time on the real explorer, beside no extension',
    ours: ms('ours'),
    peer: ms('peer'),
    target: `at most ${MOST} × (is ${ratio.toFixed(3)} ×, ${low.toFixed(3)} to ${high.toFixed(3)})`,
    met: ratio <= MOST,
  };
}
