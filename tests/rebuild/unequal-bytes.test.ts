import { expect, test } from 'vitest';
import { markOf } from '../../src/rebuild/report';
import { COUNTER, published, useWorkshop } from './workshop';

const { run, host } = useWorkshop();

// An equal module beside the odd one, so that the odd one alone decides.
const FILES = { ...COUNTER, 'sources/more.move': 'module counter::more; public fun f() {}' };

/** A row of the table directory is a kind, an offset and a length. Their order means nothing. */
function withTablesListedInAnotherOrder(bytes: Uint8Array) {
  const [first, second] = [bytes.slice(9, 12), bytes.slice(12, 15)];
  return Uint8Array.of(...bytes.slice(0, 9), ...second, ...first, ...bytes.slice(15));
}

const ofNewerFormat = (bytes: Uint8Array) => Uint8Array.from(bytes).with(4, 99);

test.for([
  ['cannot be read', ofNewerFormat, { change: 'unreadable' }],
  ['is only laid out differently', withTablesListedInAnotherOrder, { other: ['layout'] }],
])('a module on chain that %s is not reproduced', async ([, change, difference]) => {
  const stored = await published(FILES);
  stored.modules.set('counter', change(stored.modules.get('counter')));
  const report = await run(stored, host(FILES).source);
  expect(report).toMatchObject({
    outcome: 'inconclusive',
    doubts: expect.arrayContaining([{ kind: 'layout', names: ['counter'] }]),
    differences: {
      modules: [{ name: 'counter', functions: [], ...difference }],
      unchangedModules: 1,
    },
  });
  expect(markOf(report)).toBeNull();
});
