import { askAsExtension } from '../e2e/badges/stand-in';
import { badgeOf, BADGE } from '../localnet/browser/badges';
import { startBrowser } from '../localnet/browser/browser';
import { startLocalnet } from '../localnet/localnet';
import { crowd, linksTo, ROUND_TRIP_MS } from './crowded-page';
import { benchFirstVisit } from './first-visit';
import { untilSettled } from './script-time';

const PATIENT = { timeout: 600_000 };

/** Counts and times what pages cost in requests, with the production build in Chromium. */
export async function benchLookups() {
  return [...(await benchRequests()), ...(await benchFirstVisit())];
}

async function benchRequests() {
  const net = await startLocalnet();
  const browser = await startBrowser(net);
  let pages = 0;
  const bench = {
    net,
    browser,
    pageOf: (ids) => net.page(net.explorerUrl(`bench/${pages++}`), linksTo(ids)),
    async visit(url, id, verdict) {
      const page = await browser.open(url);
      await badgeOf(page, id, verdict).waitFor(PATIENT);
      return page;
    },
  };
  try {
    const named = await net.world.addNames(20);
    const { unregistered } = net.samples;
    await bench.visit(bench.pageOf([unregistered.id]), unregistered.id, 'unregistered');
    const rows = [await coldPage(bench), await crowdedPage(bench, named)];
    return [...rows, ...(await nameIndex(bench))];
  } finally {
    await browser.close();
    await net.close();
  }
}

/** The longest run of requests in which each was sent after the one before was answered. */
function longestChain(requests) {
  const depths = [];
  for (const request of requests) {
    const before = depths.filter((_, index) => requests[index].answered <= request.arrived);
    depths.push(1 + Math.max(0, ...before));
  }
  return Math.max(0, ...depths);
}

async function coldPage({ net, pageOf, visit }) {
  const { id } = net.samples.noDefaultName;
  net.reset();
  net.faults.add('latency', { ms: ROUND_TRIP_MS });
  await visit(pageOf([id]), id, 'verified');
  const trips = longestChain(net.requests());
  return {
    what: 'Cold page to a verified badge, name index warm',
    ours: `${trips} round trips`,
    peer: '',
    target: 'at most 3 in sequence',
    met: trips <= 3,
  };
}

async function crowdedPage({ net, pageOf, visit }, named) {
  const url = pageOf(crowd(named));
  async function requestsFor() {
    net.reset();
    net.faults.add('latency', { ms: ROUND_TRIP_MS });
    const page = await visit(url, named[0].id, 'registered');
    await untilSettled(
      await page.context().newCDPSession(page),
      `${BADGE}[data-verdict="registered"]`,
      named.length,
    );
    return net.requests().length;
  }
  const [first, again] = [await requestsFor(), await requestsFor()];
  return {
    what: 'Page with 200 addresses, 20 of them named packages',
    ours: `${first} requests, ${again} on a revisit`,
    peer: '',
    target: 'fewer than 29, and none',
    met: first < 29 && again === 0,
  };
}

async function nameIndex({ net, browser, pageOf, visit }) {
  const { unregistered, verified } = net.samples;
  const listings = () => net.requests().filter(({ operation }) => operation === 'names');

  async function startScan() {
    await browser.closePages();
    await askAsExtension(browser, 'clearCache', null);
    net.reset();
    net.faults.add('latency', { ms: ROUND_TRIP_MS });
    return visit(pageOf([unregistered.id, verified.id]), verified.id, 'verified');
  }

  async function scan() {
    const page = await startScan();
    const pagesBeforeBadge = listings().length;
    await badgeOf(page, unregistered.id, 'unregistered').waitFor(PATIENT);
    const seconds = (performance.now() - listings()[0].arrived) / 1000;
    return { seconds, pagesBeforeBadge, pages: listings().length };
  }

  await net.world.addNames(980);
  const small = await scan();
  await net.world.addNames(9000);
  const large = await scan();

  const page = await startScan();
  while (listings().length < large.pages / 2) await page.waitForTimeout(50);
  await browser.stopWorker();
  await badgeOf(page, unregistered.id, 'unregistered').waitFor(PATIENT);
  const repeated = listings().length - large.pages;

  return [
    {
      what: 'Name index of 10,000 names, beside 1,000',
      ours: `${large.seconds.toFixed(1)} s`,
      peer: `${small.seconds.toFixed(1)} s`,
      target: 'linear: at most 12 times',
      met: large.seconds <= 12 * small.seconds,
    },
    {
      what: 'The same, with the worker stopped halfway',
      ours: `${repeated} of ${large.pages} pages read again`,
      peer: '',
      target: 'the first, and those in flight',
      met: repeated <= 17,
    },
    {
      what: 'A badge that does not need the index',
      ours: `shown by page ${large.pagesBeforeBadge} of ${large.pages}`,
      peer: '',
      target: 'does not wait for the scan',
      met: large.pagesBeforeBadge < large.pages / 4,
    },
  ];
}
