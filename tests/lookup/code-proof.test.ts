import { bcs } from '@mysten/sui/bcs';
import { expect, test } from 'vitest';
import { readDiff } from '../../src/lookup/facts/diff';
import { readModules } from '../../src/lookup/facts/modules';
import { parseTrust } from '../../src/provenance/sigstore/trust';
import { MAINNET } from '../../src/sites/network';
import { verify } from '../../src/verify/verify';
import { describeShared, sharedJson } from '../support/shared';
import { useLookups, words } from './live';

const { net, start } = useLookups();

/** The node serves the package as `change` leaves it. */
function lieAbout(id, change) {
  function edit(reply) {
    for (const object of reply.data.multiGetObjects) {
      const parsed = bcs.Object.fromBase64(object.objectBcs);
      if (parsed.data.Package.id !== id) continue;
      change(parsed.data.Package);
      object.objectBcs = bcs.Object.serialize(parsed).toBase64();
    }
    return reply;
  }
  net.faults.add('edit', { operation: 'Packages', edit });
}

const first = (map) => [...map.keys()][0];
const LIES = {
  'changes a byte': ({ moduleMap }) => moduleMap.get(first(moduleMap))[60]++,
  'hides a module': ({ moduleMap }) => moduleMap.delete(first(moduleMap)),
  'hides a dependency': ({ linkageTable }) => linkageTable.delete(first(linkageTable)),
};

test.for(['unregistered', 'registered', 'otherVersion', 'verified', 'failed'])(
  'the code of the %s sample is proved from its ID',
  async (key) => {
    const { report } = await start().check(net.samples[key].id);
    expect([words(report), report.code.status]).toEqual([words(net.samples[key]), 'proved']);
  },
);

test.for(Object.keys(LIES))(
  'nothing is believed of an unsigned package when the node %s',
  async (lie) => {
    const { otherVersion, verifiedInHistory, unregistered } = net.samples;
    for (const { id } of [otherVersion, unregistered]) {
      lieAbout(id, LIES[lie]);
      const lookup = start();
      const { report } = await lookup.check(id);
      expect([words(report), report.code.status]).toEqual([
        'unavailable inconsistent-data',
        'refuted',
      ]);
      const refusal = { reason: 'inconsistent-data' };
      await expect(lookup.movePackage(id)).rejects.toMatchObject(refusal);
      await expect(readModules(lookup, id)).rejects.toMatchObject(refusal);
      await expect(readDiff(lookup, verifiedInHistory.id, id)).rejects.toMatchObject(refusal);
      const offline = await verify(
        await lookup.evidence(id),
        parseTrust(net.trustedRoot, 'custom'),
      );
      expect(offline.reason).toBe('inconsistent-data');
    }
  },
);

test("without its transaction the code is the node's word, and the verdict stands", async () => {
  const { id, transaction } = net.samples.registered;
  net.faults.add('pruned-transaction', { digest: transaction });
  const lookup = start();
  const { report } = await lookup.check(id);
  expect([words(report), report.code.status]).toEqual(['registered no-provenance', 'unproved']);
  expect((await lookup.movePackage(id)).code.status).toBe('unproved');
});

test("a system package's code is the node's word", async () => {
  const { report } = await start().check(net.samples.system.id);
  expect([report.verdict, report.code.status]).toEqual(['system', 'unproved']);
});

describeShared('on real chain records', () => {
  test('a mainnet package with no provenance is proved', async () => {
    const { outputObjects } = sharedJson('data/mainnet/mainnet-publish-92045642.json');
    const { objectId } = outputObjects.find(
      ({ objectBcs }) => bcs.Object.fromBase64(objectBcs).data.Package,
    );
    const lookup = start({ network: { ...MAINNET, ...net.urlsOf('mainnet') } });
    const { report } = await lookup.check(objectId);
    expect([report.verdict, report.code.status]).toEqual(['unregistered', 'proved']);
  });
});
