import { bcs } from '@mysten/sui/bcs';
import { existsSync } from 'node:fs';
import { parseEvidenceFile } from '../../src/explain/evidence';
import { explain } from '../../src/explain/explain';
import { coinOf, evidenceOf, ME, O, THEM, TIDE } from '../explain/scene';
import { CORPUS, corpusFiles } from '../support/corpus';
import { median } from './statistics';

function parseWithSdk({ transaction, objects, outcome }): void {
  bcs.TransactionData.fromBase64(transaction);
  for (const object of [...objects, ...(outcome?.objects ?? [])]) bcs.Object.fromBase64(object);
  if (outcome) bcs.TransactionEffects.fromBase64(outcome.effectsBcs);
}

/** The median time of each, in milliseconds. They take turns, so that both meet the same load. */
function race(...runs: (() => unknown)[]): number[] {
  const rounds = Array.from({ length: 21 }, () =>
    runs.map((run) => {
      const start = performance.now();
      run();
      return performance.now() - start;
    }),
  );
  return runs.map((_, at) => median(rounds.map((round) => round[at])));
}

function corpusRows() {
  if (!existsSync(CORPUS)) return [];
  const all = corpusFiles().map(parseEvidenceFile);
  const forms = { with: all, without: all.map((it) => ({ ...it, outcome: null })) };
  return Object.entries(forms).map(([form, list]) => {
    const times = list.map((it) =>
      race(
        () => explain(it),
        () => parseWithSdk(it),
      ),
    );
    const [ours, peer] = [0, 1].map(
      (at) => times.reduce((sum, it) => sum + it[at], 0) / list.length,
    );
    const ratios = times.map(([a, b]) => a / b);
    return {
      what: `Explaining one of ${list.length} real transactions, ${form} its outcome`,
      ours: `${ours.toFixed(2)} ms on average (median ${median(ratios).toFixed(1)}×, worst ${Math.max(...ratios).toFixed(1)}×)`,
      peer: `${peer.toFixed(2)} ms for the SDK to parse the same`,
      target: 'at most 2×',
      met: ours <= 2 * peer,
    };
  });
}

const SHAPES = {
  'coins sent': (count) => (tx) =>
    tx.transferObjects(
      Array.from({ length: count }, (_, at) => coinOf(`coin ${at}`, TIDE, 5n)),
      THEM,
    ),
  recipients: (count) => (tx) => {
    for (let at = 1; at <= count; at++)
      tx.transferObjects([tx.splitCoins(tx.gas, [at])], `0x${String(at).padStart(64, '7')}`);
  },
  'chained calls': (count) => (tx, call) => {
    let coin = tx.splitCoins(tx.gas, [1]);
    for (let at = 0; at < count; at++) coin = call(at % 2 ? 'swap_back' : 'swap', [O.pool, coin]);
    tx.transferObjects([coin], ME);
  },
};

/** `explain` beside the SDK's parser, and at ten times the size. */
export function benchExplain() {
  const rows = corpusRows();
  const growth = Object.entries(SHAPES).map(([shape, build]) => {
    const sizes = [50, 500].map((count) => evidenceOf(build(count)));
    const [small, large, peer] = race(...sizes.map((it) => () => explain(it)), () =>
      parseWithSdk(sizes[1]),
    );
    return {
      what: `Explaining 500 ${shape}`,
      ours: `${large.toFixed(1)} ms, ${(large / small).toFixed(1)}× that of 50`,
      peer: `${peer.toFixed(1)} ms for the SDK to parse the same`,
      target: 'at most 12× that of 50',
      met: large <= 12 * small,
    };
  });
  return [...rows, ...growth];
}
