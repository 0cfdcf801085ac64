import { statSync } from 'node:fs';
import { join } from 'node:path';
import { fullId } from '../../src/sui/ids';
import { localPage, objectLink } from '../e2e/badges/stand-in';
import { BADGE } from '../localnet/browser/badges';
import { startBrowser } from '../localnet/browser/browser';
import { BUILD } from '../localnet/browser/launch';
import { startLocalnet } from '../localnet/localnet';
import { scriptTimes, untilSettled } from './script-time';
import { sum } from './statistics';

const VERIFIED = `${BADGE}[data-verdict=verified]`;
const NODES_IN_ROW = 10;

const ms = (value) => `${value.toFixed(1)} ms`;
const row = (what, ours, peer, target, met) => ({ what, ours, peer, target, met });
const otherId = (index) => fullId(`f${index.toString(16).padStart(8, '0')}`);

/** What the production build costs a page, in Chromium. */
export async function benchPage() {
  const net = await startLocalnet();
  const browser = await startBrowser(net);
  try {
    const rows = [];
    for (const measure of [size, heavyPages, liveTable, heap]) {
      rows.push(...(await measure({ net, browser })));
      await browser.closePages();
      net.reset();
    }
    return rows;
  } finally {
    await browser.close();
    await net.close();
  }
}

function size() {
  const bytes = sum(
    ['badges-loader.js', 'badges.js'].map((name) => statSync(join(BUILD, name)).size),
  );
  return [
    row(
      'Script injected into a page',
      `${(bytes / 1000).toFixed(1)} kB`,
      null,
      'at most 36 kB',
      bytes <= 36_000,
    ),
  ];
}

/** Each row has an account and an object; in one row in ten that object is a package. */
function table(rows, packageId) {
  const cells = (index) => [
    `<a href="/address/${otherId(2 * index + 1)}">0x0000…0001</a>`,
    objectLink(index % 10 === 0 ? packageId : otherId(2 * (index % 500))),
    `<b>${index} SUI</b>`,
  ];
  const body = Array.from({ length: rows }, (_, index) => `<tr><td>${cells(index).join('<td>')}`);
  return `<table>${body.join('')}</table>`;
}

// These pages have no script of their own, so all of it is ours.
async function heavyPages({ net, browser }) {
  const runs = [];
  for (const nodes of [10_000, 100_000]) {
    const rows = nodes / NODES_IN_ROW;
    const url = localPage(net, `heavy-${nodes}`, table(rows, net.samples.verified.id));
    const page = await browser.context.newPage();
    const session = await browser.context.newCDPSession(page);
    const tasks = await scriptTimes(session, async () => {
      await page.goto(url);
      await untilSettled(session, VERIFIED, rows / 10);
    });
    await page.close();
    runs.push({ nodes, longest: Math.max(...tasks), total: sum(tasks) });
  }
  const [small, large] = runs;
  const growth = large.total / small.total;
  return [
    ...runs.map(({ nodes, longest }) =>
      row(
        `Longest task, ${nodes.toLocaleString('en')} nodes`,
        ms(longest),
        null,
        'at most 50 ms',
        longest <= 50,
      ),
    ),
    row(
      'Script time, 100,000 nodes beside 10,000',
      ms(large.total),
      ms(small.total),
      `at most 10 × (is ${growth.toFixed(1)} ×)`,
      growth <= 10,
    ),
  ];
}

async function liveTable({ net, browser }) {
  const { id } = net.samples.verified;
  const page = await browser.open(localPage(net, 'live', table(1000, id)));
  const session = await browser.context.newCDPSession(page);
  await untilSettled(session, VERIFIED, 100);
  const tasks = await scriptTimes(session, () =>
    page.evaluate(
      async (markup) => {
        const body = document.querySelector('tbody');
        for (let tick = 0; tick < 100; tick++) {
          await new Promise((resume) => setTimeout(resume, 100));
          body.insertAdjacentHTML('afterbegin', markup);
          for (let count = 0; count < 20; count++) body.lastElementChild.remove();
        }
      },
      table(20, id).slice('<table>'.length, -'</table>'.length),
    ),
  );
  const longest = Math.max(...tasks);
  return [
    row(
      'Longest task, 20 rows of 1,000 replaced 10 times a second',
      ms(longest),
      null,
      'at most 50 ms',
      longest <= 50,
    ),
  ];
}

async function heap({ net, browser }) {
  const page = await browser.open(localPage(net, 'navigations', ''));
  const session = await browser.context.newCDPSession(page);
  async function sizeAfter(first, count) {
    await page.evaluate(navigate, { first, count, id: net.samples.verified.id });
    for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage');
    const { usedSize } = await session.send('Runtime.getHeapUsage');
    return { kB: usedSize / 1000, nodes: (await session.send('Memory.getDOMCounters')).nodes };
  }
  // The engine is still compiling, and keeps the code on the heap, for some 400 navigations.
  const before = await sizeAfter(0, 400);
  const after = await sizeAfter(400, 500);
  const text = ({ kB, nodes }) => `${kB.toFixed(0)} kB, ${nodes} nodes`;
  const flat = after.kB <= before.kB * 1.1 && after.nodes <= before.nodes * 1.1;
  return [
    row(
      'Heap after 500 navigations, beside before',
      text(after),
      text(before),
      'at most 1.1 ×',
      flat,
    ),
  ];
}

/** Each view has a package, a new object and 50 new accounts, and lasts until it has its badge. */
async function navigate({ first, count, id }) {
  const main = document.querySelector('main');
  for (let view = first; view < first + count; view++) {
    const fresh = Array.from(
      { length: 51 },
      (_, index) => `0x${(1e6 + view * 100 + index).toString(16).padStart(64, '0')}`,
    );
    history.pushState(null, '', `/view/${view}`);
    main.innerHTML = [id, ...fresh]
      .map((each, index) => `<p><a href="/${index < 2 ? 'object' : 'address'}/${each}">${each}</a>`)
      .join('');
    // The last view's badge goes in a microtask.
    await Promise.resolve();
    while (!document.querySelector('[data-verdict=verified]'))
      await new Promise((resume) => setTimeout(resume, 5));
  }
}
