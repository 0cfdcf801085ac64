import { deserialize } from '@mysten/move-bytecode-template';
import { build } from 'esbuild';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readPublications } from '../../src/sui/publication';
import { built, compile } from '../decompile/compile';
import { generateMove, VECTOR_STUB } from '../decompile/generate-move';
import { SHAPES, withInstructions } from '../decompile/hostile';
import { median } from './statistics';

const MAINNET = join(
  import.meta.dirname,
  '../../../shared/data/mainnet/mainnet-publish-92045642.json',
);

// Bundled as it is shipped. The loader that runs this file slows every inner function, to name it.
const { outputFiles } = await build({
  entryPoints: [join(import.meta.dirname, '../../src/decompile/decompile-module.ts')],
  bundle: true,
  format: 'cjs',
  write: false,
});
const bundle = { exports: {} };
new Function('module', outputFiles[0].text)(bundle);
const { decompileModule, moduleSource } = bundle.exports;

function print(bytes: Uint8Array) {
  try {
    return moduleSource(decompileModule(bytes));
  } catch (error) {
    if (error.name !== 'Fault') throw error;
  }
}

/** The median time of each job in milliseconds. They take turns, after as many rounds to warm up. */
function timed(rounds: number, ...jobs: (() => unknown)[]) {
  const times = jobs.map(() => []);
  for (let round = 0; round < 2 * rounds; round++) {
    jobs.forEach((job, at) => {
      const start = performance.now();
      job();
      if (round >= rounds) times[at].push(performance.now() - start);
    });
  }
  return times.map(median);
}

const ms = (time: number) => `${time.toFixed(1)} ms`;

function besideParser(what: string, modules: Uint8Array[]) {
  const [ours, peer] = timed(
    40,
    () => modules.forEach(print),
    () => modules.forEach((it) => deserialize(it)),
  );
  const size = Math.round(modules.reduce((total, { length }) => total + length, 0) / 1000);
  return {
    what: `Decompiling ${what}, ${size} kB`,
    ours: ms(ours),
    peer: `${ms(peer)} for @mysten/move-bytecode-template to parse it`,
    target: 'at most 10 times',
    met: ours <= 10 * peer,
  };
}

function growth(what: string, small: Uint8Array, large: Uint8Array) {
  const [few, many] = timed(
    5,
    () => print(small),
    () => print(large),
  );
  const factor = many / large.length / (few / small.length);
  return {
    what: `Decompiling ${what}, ${Math.round(large.length / 1000)} kB`,
    ours: `${ms(many)}, or ${factor.toFixed(1)} times as long a byte`,
    peer: `${ms(few)} for ${Math.round(small.length / 1000)} kB`,
    target: 'linear: at most twice as long a byte',
    met: factor <= 2,
    many,
  };
}

/** Bytes to text, beside a parser that only reads the bytes, and at ten times the size. */
export async function benchDecompile() {
  const generated = [];
  for (let seed = 1; generated.length < 5; seed++) {
    const bytes = await compile(generateMove(seed, 15), [VECTOR_STUB]);
    if (bytes) generated.push(bytes);
  }
  const rows = [besideParser('generated modules that are full of branches', generated)];
  if (existsSync(MAINNET)) {
    const { transactionBcs } = JSON.parse(readFileSync(MAINNET, 'utf8'));
    const [{ modules }] = readPublications(Buffer.from(transactionBcs, 'base64'));
    rows.unshift(
      besideParser(
        'a package from mainnet',
        modules.map(({ bytes }) => bytes),
      ),
    );
  }

  const [prelude, body] = generateMove(1, 1).split('public fun f0');
  const copies = (count: number) =>
    built(
      prelude + Array.from({ length: count }, (_, at) => `public fun f${at}${body}`).join('\n'),
      VECTOR_STUB,
    );
  const shapes = Object.entries(SHAPES).map(([name, make]) =>
    growth(
      `the slowest hostile function (${name})`,
      withInstructions(make(6000)),
      withInstructions(make(60_000)),
    ),
  );
  const slowest = shapes.reduce((a, b) => (b.many > a.many ? b : a));
  return [
    ...rows,
    growth('a module of 300 functions', await copies(30), await copies(300)),
    slowest,
  ];
}
