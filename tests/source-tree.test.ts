import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { objection, ORDER } from '../scripts/lint/import-order.js';

const ROOT = join(import.meta.dirname, '..');
const SOURCE = join(ROOT, 'src');

function importsOf(file) {
  const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
  return importedFiles
    .filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => resolve(dirname(file), fileName))
    .flatMap(
      (path) => [`${path}.ts`, `${path}.tsx`, join(path, 'index.ts')].find(existsSync) ?? [],
    );
}

/** An import counts between the two entries of the folder where its paths part. */
function neighbourGraph(imports) {
  const graph = new Map();
  for (const paths of imports) {
    const [a, b] = paths.map((path) => path.split(sep));
    const depth = a.findIndex((part, at) => part !== b[at]) + 1;
    const [from, to] = [a, b].map((parts) => parts.slice(0, depth).join('/'));
    graph.set(from, (graph.get(from) ?? new Set()).add(to));
  }
  return graph;
}

function findCircle(graph) {
  const cleared = new Set();
  function visit(node, path) {
    if (path.includes(node)) return [...path.slice(path.indexOf(node)), node];
    if (cleared.has(node)) return null;
    for (const next of graph.get(node) ?? []) {
      const circle = visit(next, [...path, node]);
      if (circle) return circle;
    }
    cleared.add(node);
    return null;
  }
  return [...graph.keys()].map((node) => visit(node, [])).find(Boolean) ?? null;
}

test('no file and no folder of the source is in an import circle, at any depth', () => {
  const imports = readdirSync(SOURCE, { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.tsx?$/.test(file))
    .flatMap((file) => importsOf(join(SOURCE, file)).map((to) => [file, relative(SOURCE, to)]));
  expect(imports.length).toBeGreaterThan(1000);
  expect(findCircle(neighbourGraph(imports))).toBeNull();
});

test('two folders are in a circle though none of their files is', () => {
  const imports = [
    [join('a', 'x'), join('b', 'y')],
    [join('b', 'z'), join('a', 'w')],
  ];
  expect(findCircle(neighbourGraph(imports))).toEqual(['a', 'b', 'a']);
});

test.each([
  ['src/verify/a.ts', '../sui/ids', null],
  ['src/sui/a.ts', '../verify/report', 'src/sui may not import src/verify.'],
  ['src/ui/popup/a.ts', '../../worker/context', 'src/ui may not import src/worker.'],
  ['src/lookup/a.ts', 'wxt/browser', 'src/lookup also runs where there is no wxt/browser.'],
  ['src/new/a.ts', 'valibot', 'src/new has no row in scripts/lint/import-order.js.'],
  ['scripts/demo/a.ts', '../../tests/localnet', null],
  [
    'scripts/demo/a.ts',
    '../../tests/localnet/world',
    'Of the tests, a script may import only tests/localnet.',
  ],
])('the lint rule on %s importing %s says %s', (file, source, message) => {
  expect(objection(join(ROOT, file), source)).toBe(message);
});

test('the architecture page lists the folders in the order that the lint rule holds', () => {
  const page = readFileSync(join(ROOT, 'docs/architecture.md'), 'utf8');
  const listed = [...page.matchAll(/^\| `src\/(\w+)\/`/gm)].map(([, folder]) => folder);
  expect(listed).toEqual(ORDER.flatMap(({ folders }) => folders));
});
