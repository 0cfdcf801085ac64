import { bcs } from '@mysten/sui/bcs';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { verify } from '../../src/verify/verify';
import { bundleFile, caseEvidence, caseTrust, withBundleFile } from '../support/cases';
import { describeShared } from '../support/shared';

const SEEDED = { seed: 20_26, numRuns: 60 };
const edit = fc.record({ at: fc.noBias(fc.nat()), mask: fc.integer({ min: 1, max: 255 }) });

function flipped(bytes, { at, mask }) {
  const copy = Buffer.from(bytes);
  copy[at % copy.length] ^= mask;
  return copy;
}

const flippedBase64 = (text, change) =>
  flipped(Buffer.from(text, 'base64'), change).toString('base64');

const SIGNED_FIELDS = [
  ['dsseEnvelope', 'payload'],
  ['dsseEnvelope', 'signatures', 0, 'sig'],
  ['verificationMaterial', 'certificate', 'rawBytes'],
  ['verificationMaterial', 'tlogEntries', 0, 'canonicalizedBody'],
  ['verificationMaterial', 'tlogEntries', 0, 'inclusionPromise', 'signedEntryTimestamp'],
];

describeShared('no change to signed or hashed bytes leaves a package verified', () => {
  for (const name of ['publish', 'upgrade', 'github-attestation']) {
    const evidence = caseEvidence(name);
    const trust = caseTrust();

    test(`${name}: a changed transaction is the node's fault`, async () => {
      const property = fc.asyncProperty(edit, async (change) => {
        const transactionBcs = flippedBase64(evidence.transactionBcs, change);
        expect((await verify({ ...evidence, transactionBcs }, trust)).reason).toBe(
          'inconsistent-data',
        );
      });
      await fc.assert(property, SEEDED);
    });

    test(`${name}: a changed module is the node's fault`, async () => {
      const property = fc.asyncProperty(fc.nat(13), edit, async (index, change) => {
        const object = bcs.Object.fromBase64(evidence.objectBcs);
        const { moduleMap } = object.data.Package;
        const [module, bytes] = [...moduleMap][index];
        moduleMap.set(module, flipped(bytes, change));
        const objectBcs = bcs.Object.serialize(object).toBase64();
        expect((await verify({ ...evidence, objectBcs }, trust)).reason).toBe('inconsistent-data');
      });
      await fc.assert(property, SEEDED);
    });

    test(`${name}: a changed statement, certificate or log entry does not pass`, async () => {
      const property = fc.asyncProperty(
        fc.constantFrom(...SIGNED_FIELDS),
        edit,
        async (path, change) => {
          const bundle = JSON.parse(bundleFile(evidence));
          const holder = path.slice(0, -1).reduce((value, key) => value[key], bundle);
          holder[path.at(-1)] = flippedBase64(holder[path.at(-1)], change);
          const report = await verify(withBundleFile(evidence, JSON.stringify(bundle)), trust);
          expect(report.verdict).not.toBe('verified');
        },
      );
      await fc.assert(property, { ...SEEDED, numRuns: 150 });
    });
  }

  test('any damage to the object gives a report, and never an accusation', async () => {
    const [evidence, trust] = [caseEvidence('publish'), caseTrust()];
    const property = fc.asyncProperty(edit, async (change) => {
      const objectBcs = flippedBase64(evidence.objectBcs, change);
      expect((await verify({ ...evidence, objectBcs }, trust)).verdict).not.toBe('failed');
    });
    await fc.assert(property, { ...SEEDED, numRuns: 200 });
  });
});
