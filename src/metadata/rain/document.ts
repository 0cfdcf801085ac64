import { keccak_256 } from '@noble/hashes/sha3.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { InputError } from '../../base/errors';
import { jsonExcess } from '../../base/json-text';
import { utf8Text } from '../../base/utf8';
import type { RainItem } from '../decoded';
import { damageOf, type Decoder, type Scope } from '../decoder';
import { RAIN_MAGIC } from '../signatures';
import { cborText, readCborSequence, type Cbor } from './cbor';
import { inflate } from './inflate';

const MEANINGS = new Map([
  ['ff0a89c674ee7874', 'Rain meta document'],
  ['ffe5ffb4a3ff2cde', 'Solidity ABIv2'],
  ['ffe5282f43e495b4', 'Ops meta v1'],
  ['ffc21bbf86cc199b', 'Contract meta v1'],
  ['ffe9e3a02ca8e235', 'Authoring meta v1'],
  ['ff52fe42f1a05093', 'Authoring meta v2'],
  ['ff1c198cec3b48a7', 'Rainlang v1'],
  ['ffdac2f2f37be894', 'Dotrain v1'],
  ['ffa15ef0fc437099', 'Dotrain source v1'],
  ['ffdb988a8cd04d32', 'ExpressionDeployerV2 bytecode v1'],
  ['ff13109e41336ff2', 'Rainlang source meta v1'],
  ['ff5dcce9b571ba42', 'Web data v1'],
  ['ffb2637608c09e38', 'Address list'],
]);

/** The magic number, then a CBOR sequence of maps. The hash is of all the bytes, as on chain. */
export const decodeRain: Decoder = async (bytes, scope) => {
  let sequence: Cbor[];
  try {
    sequence = readCborSequence(bytes.subarray(RAIN_MAGIC.length), scope.budget);
  } catch (error) {
    const cause = damageOf(error);
    throw new InputError(`These bytes start as Rain metadata, but their CBOR is broken: ${cause}.`);
  }
  const items: RainItem[] = [];
  for (const item of sequence) items.push(await readItem(item, items.length, scope));
  return {
    decoded: { format: 'rain', keccak256: bytesToHex(keccak_256(bytes)), items },
    likely: true,
  };
};

/** Keys 0 to 4 are the payload, its magic number, and its type, encoding and language. */
async function readItem(item: Cbor, index: number, scope: Scope): Promise<RainItem> {
  const known = new Map<unknown, unknown>();
  const otherHeaders: string[] = [];
  for (const [key, value] of item.kind === 'map' ? item.entries : []) {
    const name = key.kind === 'scalar' ? key.value : null;
    if (value.kind === 'scalar' && fitsHeader(name, value.value) && !known.has(name)) {
      known.set(name, value.value);
    } else otherHeaders.push(`${cborText(key)}: ${cborText(value)}`);
  }
  const text = (key: number): string | null => (known.has(key) ? String(known.get(key)) : null);
  const number = text(1);
  const magic = number && BigInt(number).toString(16).padStart(16, '0');
  const headers = {
    magic,
    meaning: MEANINGS.get(magic ?? '') ?? null,
    contentType: text(2),
    contentEncoding: text(3),
    contentLanguage: text(4),
    otherHeaders,
  };
  const payload = known.get(0);
  if (magic === null || !(payload instanceof Uint8Array)) {
    const lacks = magic === null ? 'magic number' : 'payload of bytes';
    return { ...headers, content: null, problem: `The item has no ${lacks}, so tools ignore it.` };
  }

  let plain: Uint8Array = payload;
  try {
    const encoding = headers.contentEncoding?.toLowerCase() ?? 'identity';
    if (encoding === 'deflate') plain = await inflate(payload, scope.budget);
    else if (encoding !== 'identity') throw new InputError('The payload has an unknown encoding.');
    const content =
      readAsType(plain, headers.contentType, scope) ?? (await scope.inner(plain, index));
    return { ...headers, content, problem: null };
  } catch (error) {
    return { ...headers, problem: damageOf(error), content: await scope.inner(plain, index) };
  }
}

function fitsHeader(key: unknown, value: unknown): boolean {
  if (key === 0) return value instanceof Uint8Array;
  if (key === 1)
    return (typeof value === 'bigint' || Number.isSafeInteger(value)) && Number(value) >= 0;
  return (key === 2 || key === 3 || key === 4) && typeof value === 'string';
}

/** Null for a content type that says nothing of how to read the bytes. */
function readAsType(
  bytes: Uint8Array,
  type: string | null,
  { budget }: Scope,
): RainItem['content'] {
  if (/^application\/json\b/i.test(type ?? '')) {
    const text = utf8Text(bytes) ?? '';
    const excess = jsonExcess(text);
    if (excess) throw new InputError(`The payload is marked as JSON, but ${excess}.`);
    try {
      JSON.parse(text);
    } catch {
      throw new InputError('The payload is marked as JSON, but is not.');
    }
    // As written: parsing would round its large numbers.
    return { format: 'text', text };
  }
  if (!/^application\/cbor\b/i.test(type ?? '')) return null;
  try {
    return { format: 'cbor', text: readCborSequence(bytes, budget).map(cborText).join(', ') };
  } catch (error) {
    throw new InputError(`The payload is marked as CBOR, but is broken: ${damageOf(error)}.`);
  }
}
