import { expect, test } from 'vitest';
import { memoryStore } from '../../../src/lookup/cache/store';
import { useLookups, verdictOf } from '../live';

const { net, start, release } = useLookups();

async function overwritten(attest = {}, between = () => {}) {
  const first = await release({ defaultName: true, attest });
  const second = await net.world.upgrade(first);
  between(first.name);
  await net.world.attest(second, first.name);
  return first;
}

test('an old version is verified on its own commit, from many states back', async () => {
  const first = await overwritten();
  for (let edit = 0; edit < 45; edit++) net.world.setMetadata(first.name, { note: String(edit) });
  expect((await start().check(first.id)).report).toMatchObject({
    verdict: 'verified',
    fromHistory: true,
    attestation: { commit: first.snapshot.commit },
  });
});

test('an upgrade does not wash a failed version clean', async () => {
  const first = await overwritten({ subject: 'other bytes' });
  expect(await verdictOf(start(), first.id)).toBe('failed bytecode');
});

test('a half-written next release does not spoil the old one', async () => {
  const first = await overwritten({}, (name) =>
    net.world.setMetadata(name, { prov_jsonl_0: null }),
  );
  expect(await verdictOf(start(), first.id)).toBe('verified');

  const withoutOlder = ({ data }) =>
    void data.objectVersions.nodes.splice(0, data.objectVersions.nodes.length - 3);
  net.faults.add('edit', { operation: 'ObjectHistory', edit: withoutOlder });
  expect(await verdictOf(start(), first.id)).toBe('registered other-version');
});

test('where the node has no history, the version stays other-version', async () => {
  net.faults.add('pruned-history');
  expect(await verdictOf(start(), net.samples.verifiedInHistory.id)).toBe(
    'registered other-version',
  );
});

test('a fault while reading the history is not remembered', async () => {
  const [store, { id }] = [memoryStore(), net.samples.verifiedInHistory];
  const fault = net.faults.add('server-error', { operation: 'ObjectHistory' });
  expect(await verdictOf(start({ store }), id)).toBe('registered other-version');
  fault.clear();
  expect(await verdictOf(start({ store }), id)).toBe('verified');
});
