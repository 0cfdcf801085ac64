import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../src/base/errors';
import { decodeText } from '../../src/base/text-file';
import { parseEvidenceFile } from '../../src/explain/evidence';
import { fullId } from '../../src/sui/ids';
import { evidenceText } from '../../src/verify/evidence';

/** Every field of format 1. Later releases must open this whole. */
const VERSION_1 = {
  evidenceVersion: 1,
  network: 'mainnet',
  packageId: fullId('abc'),
  objectBcs: 'AQID',
  transactionBcs: null,
  lineage: [{ packageId: fullId('abc'), version: 1, transaction: '1'.repeat(32) }],
  registry: {
    name: '@acme/pool',
    metadata: { description: 'Tauschbörse 🦭' },
    package_info: { id: fullId('1d'), git_table_id: '', default_name: null, metadata: null },
    git_info: { repository_url: 'https://github.com/acme/pool', path: '', tag: 'main' },
    version: 1,
    package_address: fullId('abc'),
  },
  claimedTransactionKnown: true,
  history: { objectVersion: 9, metadata: { prov_tx: '1'.repeat(32) } },
};

const open = (bytes) => parseEvidenceFile(decodeText(bytes, 'The evidence file'));
const text = evidenceText(VERSION_1);

describe('an evidence file', () => {
  test.for([
    ['as saved', Buffer.from(text)],
    ['with a BOM and CRLF', Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
    ['in UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['in UTF-16 with no BOM', Buffer.from(text, 'utf16le')],
    ['in big-endian UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ])('opens whole %s', ([, bytes]) => {
    expect(open(bytes)).toEqual(VERSION_1);
  });

  test('cannot bring a root of its own', () => {
    expect(parseEvidenceFile(JSON.stringify({ ...VERSION_1, trustedRoot: {} }))).toEqual(VERSION_1);
  });

  test.for([
    ['', /is empty/],
    [text.slice(0, 99), /is not JSON/],
    ['{"reportVersion":1}', /not an evidence file/],
    ['{"evidenceVersion":2}', /version 2\. Update/],
    [JSON.stringify({ ...VERSION_1, objectBcs: undefined }), /objectBcs is missing/],
    [JSON.stringify({ ...VERSION_1, objectBcs: '#' }), /objectBcs: expected Base64/],
    [
      JSON.stringify({ ...VERSION_1, lineage: [{ packageId: 'x' }] }),
      /lineage\.0\.packageId: expected an ID/,
    ],
  ])('that is damaged gets a message with the cause (%#)', ([damaged, message]) => {
    expect(() => open(Buffer.from(damaged))).toThrow(message);
  });

  test('in a legacy code page or over 16 MB is refused', () => {
    expect(() => open(Buffer.from(text, 'latin1'))).toThrow(/not valid UTF-8/);
    expect(() => open(Buffer.alloc(16 * 2 ** 20 + 1, 32))).toThrow(/limit of 16 MB/);
  });

  test('with any value in any field opens or is refused, and never crashes the reader', () => {
    const property = fc.property(
      fc.constantFrom(...Object.keys(VERSION_1)),
      fc.jsonValue(),
      (key, value) => {
        try {
          return (
            parseEvidenceFile(JSON.stringify({ ...VERSION_1, [key]: value })).evidenceVersion === 1
          );
        } catch (error) {
          return error instanceof InputError;
        }
      },
    );
    fc.assert(property, { seed: 2, numRuns: 500 });
  });
});
