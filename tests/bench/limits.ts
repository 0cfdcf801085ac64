import { evidence, inEveryForm, lineage, list, listOf, moduleOfFunctions } from '../limits/inputs';
import { publish, times, transaction, upgrade } from '../limits/inputs';
import { startSmallHeap } from '../limits/small-heap';
import { WORST_CASES } from '../limits/worst-cases';
import { container } from '../metadata/samples';
import { median } from './statistics';

const ROUNDS = 5;

const calls = (form) => (count) =>
  inEveryForm(Array(count).fill({ arguments: 8, types: 2 }), count)[form];
const module = (at) => moduleOfFunctions(`m${at}`, 20, list(4, [3]), list(40, [2]));

/** What is counted, the reader, the usual count, and the input of any count. */
const SIZES = [
  ['calls as BCS', 'transaction', 400, calls('BCS')],
  ['calls as JSON 2', 'transaction', 400, calls('JSON 2')],
  ['calls as JSON 1', 'transaction', 400, calls('JSON 1')],
  [
    'modules in a Publish',
    'transaction',
    40,
    (count) => transaction(listOf([publish(times(count, module))])),
  ],
  ['Upgrades of 140 modules', 'upgrades', 1, (count) => transaction(list(count, upgrade([])))],
  [
    'versions in evidence',
    'evidence',
    500,
    (count) => JSON.stringify(evidence({ lineage: lineage(count) })),
  ],
  [
    'chunks of metadata',
    'metadata',
    200,
    (count) => container(...times(count, (at) => [at + 1, `value ${at}`, 'string'])),
  ],
];

const cost = ({ ms, mb }) => `${ms.toFixed(0)} ms, ${mb.toFixed(0)} MB`;

export async function benchLimits() {
  const heap = await startSmallHeap();
  try {
    const rows = [];
    for (const [what, reader, usual, make] of SIZES) {
      const small = await measure(heap, reader, make(usual));
      const large = await measure(heap, reader, make(usual * 10));
      const [time, memory] = [large.ms / small.ms, large.mb / small.mb];
      rows.push({
        what: `${(usual * 10).toLocaleString('en')} ${what}, beside ${usual}`,
        ours: cost(large),
        peer: cost(small),
        target: `at most 12 × (is ${time.toFixed(1)} ×, ${memory.toFixed(1)} ×)`,
        met: time <= 12 && memory <= 12,
      });
    }
    return [...rows, ...(await worstCases(heap))];
  } finally {
    await heap.close();
  }
}

async function measure(heap, reader, input) {
  const runs = [];
  while (runs.length < ROUNDS) runs.push(await heap.read(reader, input));
  if (runs[0].outcome !== 'read') throw new Error(runs[0].outcome);
  return { ms: median(runs.map(({ ms }) => ms)), mb: median(runs.map(({ mb }) => mb)) };
}

async function worstCases(heap) {
  const runs = [];
  for (const [reader, cases] of Object.entries(WORST_CASES)) {
    for (const [name, , make] of cases) {
      runs.push({ name: `${reader}, ${name}`, ...(await heap.read(reader, make())) });
    }
  }
  const groups = Object.groupBy(runs, ({ outcome }) => (outcome === 'read' ? 'read' : 'refused'));
  return Object.entries(groups).map(([fate, group]) => {
    const [slowest] = group.toSorted((a, b) => b.ms - a.ms);
    return {
      what: `Slowest of ${group.length} hostile inputs that are ${fate} (${slowest.name})`,
      ours: cost(slowest),
      peer: `median ${median(group.map(({ ms }) => ms)).toFixed(0)} ms`,
      target: 'at most 3 s, in a 256 MB heap',
      met: slowest.ms <= 3000,
    };
  });
}
