import { deserialize } from '@mysten/move-bytecode-template';
import { build } from 'esbuild';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readPublications } from '../../src/sui/publication';
import { built, compile } from '../decompile/compile';
import { generateMove, VECTOR_STUB } from '../decompile/generate-move';
import { SHAPES, withInstructions } from '../decompile/hostile';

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

/**
 * The mean time of each job in milliseconds, after as many rounds to warm up. It is this thread's
 * processor time: on a busy machine the clock would count against the longer job.
 */
function timed(rounds: number, ...jobs: (() => unknown)[]) {
  return jobs.map((job) => {
    for (let round = 0; round < rounds; round++) job();
    const start = process.threadCpuUsage();
    for (let round = 0; round < rounds; round++) job();
    const { user, system } = process.threadCpuUsage(start);
    return (user + system) / 1000 / rounds;
  });
}

const ms = (time: number) => `${time.toFixed(1)} ms`;

function besideParser(what: string, modules: Uint8Array[]) {
  const [ours, peer] = timed(
    200,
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
    3,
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
