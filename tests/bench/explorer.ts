import { BADGE } from '../localnet/browser/badges';
import { startLocalnet } from '../localnet/localnet';
import { scriptTimes, untilSettled } from './script-time';
import { median, medianInterval, sum } from './statistics';
import { canKeepToOneCore, launchUndebugged } from './undebugged';

/** One start in place of five: a fifth of the time, and a much wider interval. */
const IS_SHORT = Boolean(process.env.SUI_PROVENANCE_BENCH_SHORT);
/** One start of a browser can be a fiftieth faster than the next for as long as it runs. */
const STARTS = IS_SHORT ? 1 : 5;
const ROUNDS = 5;
/** The browser fills its caches, and the worker its own, over the first loads. */
const WARM_UP_ROUNDS = 2;
const MOST = 1.1;

const linkTo = (path) => `a[href^="/${path}"]`;

/** Each visit loads a page in a new tab, and may follow links. A step ends once `until` shows. */
function visitsTo(net) {
  const { verified, noDefaultName, account, objects, transactions } = net.samples;
  const load = (path, badged) => ({ url: net.explorerUrl(path), until: linkTo('address'), badged });
  const [owner, nft] = [linkTo(`address/${account}`), linkTo(`object/${objects.nft}`)];
  const itsPackage = linkTo(`object/${noDefaultName.id}`);
  return [
    [load(`object/${verified.id}`, true)],
    [load(`object/${objects.nft}`, true)],
    [
      // A transaction shows its packages only once a card is expanded.
      load(`txblock/${transactions.swap}`, false),
      { link: owner, until: nft, badged: false },
      { link: nft, until: itsPackage, badged: true },
      { link: itsPackage, until: 'a[href*="module=ascii"]', badged: true },
    ],
  ];
}

/** The same visits to the real explorer, by turns with the extension and without. */
export async function benchExplorer() {
  const net = await startLocalnet();
  const rounds = [];
  try {
    for (let start = 0; start < STARTS; start++) rounds.push(...(await roundsInNewBrowsers(net)));
  } finally {
    await net.close();
  }
  return [
    rowOf(
      'three page loads',
      rounds.map(({ load }) => load),
    ),
    rowOf(
      'three links followed',
      rounds.map(({ link }) => link),
    ),
  ];
}

async function roundsInNewBrowsers(net) {
  // A busy sibling core slows a thread by a third, which drowns a difference of a twentieth.
  const oneCore = canKeepToOneCore();
  const browsers = {
    ours: await launchUndebugged(net, { oneCore }),
    peer: await launchUndebugged(net, { oneCore, extension: null }),
  };
  const rounds = [];
  try {
    for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
      const [load, link] = [0, 1].map(() => ({ ours: 0, peer: 0 }));
      for (const steps of visitsTo(net)) {
        for (const side of round % 2 ? ['peer', 'ours'] : ['ours', 'peer']) {
          const [first, ...rest] = await visit(browsers[side], steps, side === 'ours');
          load[side] += first;
          link[side] += sum(rest);
        }
      }
      if (round >= 0) rounds.push({ load, link });
    }
  } finally {
    await Promise.all([browsers.ours.close(), browsers.peer.close()]);
  }
  return rounds;
}

/** The script time of each step. */
async function visit(browser, steps, hasExtension) {
  const tab = await browser.openTab();
  const times = [];
  for (const { url, link, until, badged } of steps) {
    const badge = badged && hasExtension ? `:has(${BADGE}[data-verdict=verified][data-size])` : '';
    const tasks = await scriptTimes(tab, async () => {
      await (url ? tab.send('Page.navigate', { url }) : click(tab, link));
      // One wait for the page and its badge, or its timers would run for longer on one side.
      await untilSettled(tab, `:root${badge} ${until}`);
    });
    times.push(sum(tasks));
  }
  await tab.close();
  return times;
}

async function click(tab, selector) {
  const { root } = await tab.send('DOM.getDocument', { depth: 0 });
  const { nodeId } = await tab.send('DOM.querySelector', { nodeId: root.nodeId, selector });
  const [[left, top]] = (await tab.send('DOM.getContentQuads', { nodeId })).quads;
  const at = { x: left + 8, y: top + 8, button: 'left', clickCount: 1 };
  for (const type of ['mousePressed', 'mouseReleased'])
    await tab.send('Input.dispatchMouseEvent', { type, ...at });
}

function rowOf(what, rounds) {
  const ratios = rounds.map(({ ours, peer }) => ours / peer);
  const [ratio, low, high] = [median(ratios), ...medianInterval(ratios)].map((it) => it.toFixed(2));
  const ms = (side) => `${median(rounds.map((totals) => totals[side])).toFixed(0)} ms`;
  return {
    what: `Script time on the real explorer, ${what}`,
    ours: ms('ours'),
    peer: `${ms('peer')} with no extension`,
    target: `at most ${MOST.toFixed(2)} × (is ${ratio} ×, ${low} to ${high})`,
    met: median(ratios) <= MOST,
  };
}
