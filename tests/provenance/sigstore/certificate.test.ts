import { ASN1Obj, X509Certificate } from '@sigstore/core';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { Certificate } from '../../../src/provenance/sigstore/certificate';

const tagOf = (byte) => ASN1Obj.parseBuffer(Buffer.of(byte, 0)).tag;
const lengths = fc.oneof(fc.nat(300), fc.integer({ min: 65_500, max: 65_560 }));

const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 3 },
    fc
      .tuple(fc.constantFrom(0x02, 0x04, 0x86), lengths, fc.nat(255))
      .map(([tag, length, fill]) => new ASN1Obj(tagOf(tag), Buffer.alloc(length, fill), [])),
    fc
      .tuple(fc.constantFrom(0x30, 0xa3, 0x04), fc.array(tie('tree'), { maxLength: 3 }))
      .map(([tag, subs]) => new ASN1Obj(tagOf(tag), Buffer.alloc(0), subs)),
  ),
}));

test("the quick encoder gives sigstore-js's own bytes, also once a clone has lost a part", () => {
  const property = fc.asyncProperty(tree, async (root) => {
    const whole = root.toDER();
    const quick = new Certificate(new X509Certificate(root));
    const clone = quick.clone();
    clone.root.subs.pop();
    root.subs.pop();
    expect(quick.root.toDER().equals(whole)).toBe(true);
    expect(clone.root.toDER().equals(root.toDER())).toBe(true);
  });
  return fc.assert(property, { seed: 7, numRuns: 200 });
});
