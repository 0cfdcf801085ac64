import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { describeShared } from '../../support/shared';
import { adapted } from './builds';
import { conformanceCase, evidenceCases, slsaBundle } from './corpus';

const ENTRY = 'verificationMaterial.tlogEntries.0';
const SIGNED_BYTES = [
  'dsseEnvelope.payload',
  'dsseEnvelope.signatures.0.sig',
  'verificationMaterial.certificate.rawBytes',
  `${ENTRY}.canonicalizedBody`,
  `${ENTRY}.logId.keyId`,
  `${ENTRY}.inclusionPromise.signedEntryTimestamp`,
  `${ENTRY}.inclusionProof.hashes.0`,
];

const read = (json, path) => path.split('.').reduce((value, key) => value?.[key], json);

function edited(text, path, change) {
  const json = JSON.parse(text);
  const keys = path.split('.');
  const last = keys.pop();
  const parent = keys.reduce((value, key) => value[key], json);
  parent[last] = change(parent[last]);
  return JSON.stringify(json);
}

const pathsOf = (value, path = []) =>
  typeof value === 'object'
    ? Object.entries(value).flatMap(([key, inner]) => [
        [...path, key].join('.'),
        ...pathsOf(inner, [...path, key]),
      ])
    : [];

const byteChange = fc
  .tuple(fc.constantFrom('flip', 'insert', 'remove'), fc.noBias(fc.nat()), fc.nat(254))
  .map(([how, place, byte]) => (base64) => {
    const bytes = [...Buffer.from(base64, 'base64')];
    const at = place % bytes.length;
    if (how === 'flip') bytes[at] ^= byte + 1;
    else if (how === 'insert') bytes.splice(at, 0, byte);
    else bytes.splice(at, 1);
    return Buffer.from(bytes).toString('base64');
  });

const holds = (property, numRuns) => fc.assert(property, { seed: 20_251, numRuns });

describeShared('tampering', () => {
  describe.each([
    { name: 'a real generator bundle', bundle: slsaBundle('generic-tag') },
    { ...conformanceCase('rekor2-dsse-happy-path'), name: 'a Rekor v2 bundle' },
    { ...evidenceCases().find(({ name }) => name === 'publish'), name: "a package's bundle" },
  ])('with $name', ({ bundle, root }) => {
    const json = JSON.parse(bundle);
    const checkEdited = (path, change) => adapted.check(edited(bundle, path, change), root);
    const fails = async (path, change) => {
      expect(await checkEdited(path, change)).toHaveProperty('problem');
    };

    test.each(SIGNED_BYTES.filter((path) => read(json, path)))('never passes in %s', (path) =>
      holds(
        fc.asyncProperty(byteChange, (change) => fails(path, change)),
        path.endsWith('rawBytes') ? 100 : 15,
      ),
    );

    test('never passes in a signed number or type', () => {
      const promised = read(json, `${ENTRY}.inclusionPromise`);
      const paths = [
        'dsseEnvelope.payloadType',
        `${ENTRY}.inclusionProof.logIndex`,
        ...(promised ? [`${ENTRY}.logIndex`, `${ENTRY}.integratedTime`] : []),
      ];
      const step = fc.integer({ min: -300, max: 300 }).filter(Boolean);
      const moved = (by) => (text) => (isNaN(text) ? text + by : String(Number(text) + by));
      const paired = fc.asyncProperty(fc.constantFrom(...paths), step, (path, by) =>
        fails(path, moved(by)),
      );
      return holds(paired, 30);
    });

    test("never passes in the checkpoint's signed lines", () => {
      const change = (place) => (text) => {
        const at = place % text.indexOf('\n\n');
        return text.slice(0, at) + (text[at] === '1' ? '2' : '1') + text.slice(at + 1);
      };
      const path = `${ENTRY}.inclusionProof.checkpoint.envelope`;
      const property = fc.asyncProperty(fc.nat(), (place) => fails(path, change(place)));
      return holds(property, 20);
    });

    test('anywhere else is refused or changes nothing that is reported', async () => {
      const original = await adapted.check(bundle, root);
      expect(original).toHaveProperty('attestation');
      const replacement = fc.oneof(fc.constant(undefined), fc.jsonValue({ maxDepth: 2 }));
      const change = fc.oneof(
        replacement.map((value) => () => value),
        byteChange.map((edit) => (old) => (typeof old === 'string' ? edit(old) : [old, old])),
      );
      const paths = fc.constantFrom(...pathsOf(json));
      const property = fc.asyncProperty(paths, change, async (path, edit) => {
        const result = await checkEdited(path, edit);
        if (!('problem' in result)) expect(result).toEqual(original);
      });
      await holds(property, 150);
    });
  });

  test('with a timestamp never moves the time of signing', async () => {
    const { bundle, root } = conformanceCase('rekor2-dsse-happy-path');
    const path =
      'verificationMaterial.timestampVerificationData.rfc3161Timestamps.0.signedTimestamp';
    const original = await adapted.check(bundle, root);
    const property = fc.asyncProperty(byteChange, async (change) => {
      const result = await adapted.check(edited(bundle, path, change), root);
      if (!('problem' in result)) expect(result).toEqual(original);
    });
    await holds(property, 100);
  });
});
