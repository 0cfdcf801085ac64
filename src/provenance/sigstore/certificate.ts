import './adapter/buffer-global';
import { ASN1Obj, X509Certificate } from '@sigstore/core';

// sigstore-js encodes a certificate anew for each comparison, with kilobytes of scratch space for
// each of its hundred nodes. These subclasses give the same bytes without that, and decide nothing.
// Without them a bundle takes twice the peer's time in the benchmark, and with them under half.

class DerNode extends ASN1Obj {
  #oid: string | undefined;

  constructor({ tag, value, subs }: ASN1Obj) {
    const copies = subs.map((sub) => new DerNode(sub));
    super(tag, value, copies);
  }

  override toOID(): string {
    return (this.#oid ??= super.toOID());
  }

  // Not remembered: the SCT check takes an extension out of a clone, then encodes it.
  override toDER(): Buffer<ArrayBuffer> {
    const out = Buffer.alloc(encodedLength(this));
    writeBackwards(this, out, out.length);
    return out;
  }
}

function encodedLength(node: ASN1Obj): number {
  let length = node.subs.length > 0 ? 0 : node.value.length;
  for (const sub of node.subs) length += encodedLength(sub);
  return 2 + longLengthBytes(length) + length;
}

function longLengthBytes(length: number): number {
  return length < 0x80 ? 0 : 4 - (Math.clz32(length) >> 3);
}

/** Writes `node` so that it ends at `end`, by when its length is known. Returns where it starts. */
function writeBackwards(node: ASN1Obj, out: Uint8Array, end: number): number {
  let at = node.subs.reduceRight((next, sub) => writeBackwards(sub, out, next), end);
  if (node.subs.length === 0) out.set(node.value, (at -= node.value.length));
  const length = end - at;
  const count = longLengthBytes(length);
  for (let index = 0; index < count; index++) out[--at] = length >>> (8 * index);
  out[--at] = count === 0 ? length : 0x80 | count;
  out[--at] = node.tag.toDER();
  return at;
}

export class Certificate extends X509Certificate {
  #publicKey: Buffer | undefined;

  constructor(parsed: X509Certificate) {
    super(new DerNode(parsed.root));
  }

  override get publicKey(): Buffer {
    return (this.#publicKey ??= super.publicKey);
  }

  override equals(other: X509Certificate): boolean {
    if (other === this) return true;
    return other.root.value.length === this.root.value.length && super.equals(other);
  }

  override clone(): Certificate {
    return new Certificate(this);
  }
}
