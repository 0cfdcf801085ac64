import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { describeShared } from '../../support/shared';
import { BUILDS } from './builds';
import { conformanceCases } from './corpus';

/** The suite's client: our verifier, then the signer and subject that the case asks for. */
async function refusal(subject, example) {
  const result = await subject.checkAny(example).catch((error) => ({ detail: error.message }));
  if ('detail' in result) return result.detail;
  if (!example.key && (result.signer !== example.identity || result.issuer !== example.issuer)) {
    return 'another signer';
  }
  const { dsseEnvelope } = JSON.parse(example.bundle);
  if (!dsseEnvelope) return null;
  const wanted = createHash('sha256').update(example.artifact, 'base64').digest('hex');
  const subjects = JSON.parse(Buffer.from(dsseEnvelope.payload, 'base64').toString()).subject;
  return subjects.some(({ digest }) => digest.sha256 === wanted) ? null : 'another subject';
}

describeShared("Sigstore's conformance suite", () => {
  const cases = conformanceCases();

  test('is all here', () => {
    expect([cases.length, cases.filter(({ good }) => good).length]).toEqual([70, 21]);
  });

  describe.each(BUILDS)('%s', (_, subject) => {
    test.each(cases)('$name', async (example) => {
      expect(await refusal(subject, example)).toEqual(example.good ? null : expect.any(String));
    });
  });
});
