import { InputError } from '../base/errors';
import { hexText } from '../base/hex';
import { checkFileSize } from '../base/text-file';
import { utf8Text } from '../base/utf8';
import { FORMATS, isPlain, type Decoded, type Decoding, type Format } from './decoded';
import {
  Budget,
  checkDepth,
  damageOf,
  type Choices,
  type Claim,
  type Decoder,
  type Scope,
} from './decoder';
import { plainText, startsAsContainer, startsAsRain, startsWithFlag } from './signatures';

/** A decoder's code is loaded only for bytes that start as its format does. */
const DECODERS: Record<Format, Decoder> = {
  rain: async (bytes, scope) =>
    startsAsRain(bytes) ? (await import('./rain/document')).decodeRain(bytes, scope) : null,
  suidouble: async (bytes, scope) =>
    startsAsContainer(bytes) || (bytes.length === 1 && bytes[0] === 0)
      ? (await import('./suidouble/container')).decodeContainer(bytes, scope)
      : null,
  gear: async (bytes, scope) =>
    startsWithFlag(bytes) ? (await import('./gear/metadata')).decodeGear(bytes, scope) : null,
  'suidouble-compressed': async (bytes, scope) =>
    startsWithFlag(bytes)
      ? (await import('./suidouble/compression')).decodeCompressed(bytes, scope)
      : null,
  async text(bytes) {
    const text = utf8Text(bytes);
    return text ? { decoded: { format: 'text', text }, likely: plainText(bytes) !== null } : null;
  },
  hex: async (bytes) => ({ decoded: asHex(bytes), likely: true }),
};

export interface DecodeOptions extends Choices {
  /** Read them as this, in place of the likeliest format. */
  as?: Format | undefined;
}

/**
 * Reads bytes in the likeliest format that takes all of them. Throws an `InputError` only for
 * bytes over the size limit, or that are not of the format asked for.
 */
export async function decodeBytes(
  bytes: Uint8Array,
  { as, ...choices }: DecodeOptions = {},
): Promise<Decoding> {
  checkFileSize(bytes.length, 'The input');
  const claims: Claim[] = [];
  const problems: string[] = [];
  for (const format of FORMATS) {
    try {
      const scope = scopeAt({ ...choices, budget: new Budget(), path: [] }, 1);
      const claim = await DECODERS[format](bytes, scope);
      if (claim) claims.push(claim);
    } catch (error) {
      if (!(error instanceof InputError) || format === as) throw error;
      problems.push(error.message);
    }
  }
  const shown = claims.find(({ decoded, likely }) => (as ? decoded.format === as : likely));
  if (!shown) throw new InputError(`These ${bytes.length} bytes cannot be read as ${as}.`);
  return {
    size: bytes.length,
    decoded: shown.decoded,
    formats: claims.map(({ decoded }) => decoded.format),
    problem: !as && isPlain(shown.decoded) ? (problems[0] ?? null) : null,
  };
}

function scopeAt(shared: Omit<Scope, 'inner'>, depth: number): Scope {
  return {
    ...shared,
    async inner(bytes, ...steps) {
      const scope = scopeAt({ ...shared, path: [...shared.path, ...steps] }, depth + 1);
      if (startsAsRain(bytes) || startsAsContainer(bytes)) checkDepth(depth + 1);
      for (const format of FORMATS) {
        // With no step these bytes were just decompressed, and nobody compresses twice.
        if (format === 'suidouble-compressed' && steps.length === 0) continue;
        const claim = await DECODERS[format](bytes, scope).catch(
          (error: unknown) => void damageOf(error),
        );
        if (claim?.likely) return claim.decoded;
      }
      return asHex(bytes);
    },
  };
}

function asHex(bytes: Uint8Array): Decoded {
  return { format: 'hex', hex: hexText(bytes) };
}
