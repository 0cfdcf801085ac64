import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { askAsExtension } from '../e2e/badges/stand-in';
import { endpointFlags, runCli } from '../e2e/harness/command-line';
import { badgeOf } from '../localnet/browser/badges';
import { startBrowser } from '../localnet/browser/browser';
import { counterSource } from '../localnet/build/sources';
import { startLocalnet } from '../localnet/localnet';
import { mostAtOnce } from '../support/most-at-once';
import { linksTo } from './crowded-page';

const ROUND_TRIP_MS = 250;
const OF_INDEX = /^(sitemap|names|resolution\/bulk|Registry\w+)$/;

/** An unnamed mainnet package with nothing cached, among 5,000 names and among one. */
export async function benchFirstVisit() {
  execFileSync('npm', ['run', '-s', 'build:cli'], { stdio: 'ignore' });
  return rowsOf(await firstVisits({ http2: true }), await firstVisits({ http2: false }));
}

async function firstVisits(protocol) {
  const net = await startLocalnet(protocol);
  const browser = await startBrowser(net);
  const folder = mkdtempSync(join(tmpdir(), 'sui-provenance-'));
  const world = net.worlds.mainnet;

  async function timed(work) {
    net.reset();
    net.faults.add('latency', { ms: ROUND_TRIP_MS });
    const started = performance.now();
    const more = await work();
    const requests = net.requests();
    const ofIndex = requests.filter(({ operation }) => OF_INDEX.test(operation));
    return { seconds: (performance.now() - started) / 1000, requests, ofIndex, ...more };
  }

  async function terminal(id, cache) {
    const args = ['check', id, '--json', ...endpointFlags(net.urlsOf('mainnet'))];
    const { json } = await runCli(args, '', { cache: join(folder, cache) });
    if (json?.verdict !== 'unregistered')
      throw new Error(`The command line said ${json?.verdict}.`);
  }

  async function badge(id) {
    const started = performance.now();
    const url = net.page(`https://suiscan.xyz/mainnet/bench/${id.slice(-8)}`, linksTo([id]));
    const page = await browser.open(url);
    await badgeOf(page, id, 'pending').waitFor();
    const pending = (performance.now() - started) / 1000;
    await badgeOf(page, id, 'unregistered').waitFor({ timeout: 120_000 });
    return { pending };
  }

  async function among(added, cache) {
    await world.addNames(added);
    const { id } = await world.publish(counterSource());
    // The local registry builds its tables at the first request, which a real one has done.
    await terminal(id, `${cache} rehearsal`);
    await browser.closePages();
    await askAsExtension(browser, 'clearCache', null);
    const inBrowser = { badge: await timed(() => badge(id)) };
    // The command line asks over plain HTTP, whatever the browser is offered.
    if (protocol.http2) return inBrowser;
    return {
      ...inBrowser,
      first: await timed(() => terminal(id, cache)),
      second: await timed(() => terminal(id, cache)),
    };
  }

  try {
    return { one: await among(1, 'one'), many: await among(4999, 'many') };
  } finally {
    await browser.close();
    await net.close();
    rmSync(folder, { recursive: true });
  }
}

function rowsOf(http2, http1) {
  const beside = (what, key, { one, many }) => {
    const [ratio, atOnce] = [many[key].seconds / one[key].seconds, mostAtOnce(many[key].requests)];
    return {
      what: `${what} among 5,000 names, beside one`,
      ours: `${many[key].seconds.toFixed(1)} s, ${atOnce} requests at once`,
      peer: `${one[key].seconds.toFixed(1)} s`,
      target: `at most 3 × (is ${ratio.toFixed(1)} ×), and 8`,
      met: ratio <= 3 && atOnce <= 8,
    };
  };
  const { many } = http1;
  const { badge } = http2.many;
  return [
    beside('First run of the command line', 'first', http1),
    beside('First badge over HTTP/2', 'badge', http2),
    beside('First badge over HTTP/1.1', 'badge', http1),
    {
      what: 'Second run of the command line, which refreshes an unchanged index',
      ours: `${many.second.ofIndex.length} requests for names`,
      peer: `${many.first.ofIndex.length} in the first run`,
      target: 'at most 3',
      met: many.second.ofIndex.length <= 3,
    },
    {
      what: 'A pending badge while the index is built',
      ours: `${badge.pending.toFixed(1)} s`,
      peer: `${badge.seconds.toFixed(1)} s to the verdict`,
      target: 'does not wait for the index',
      met: badge.pending < badge.seconds / 2,
    },
  ];
}
