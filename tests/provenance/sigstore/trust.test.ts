import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import pinned from '../../../assets/sigstore/trusted_root.json';
import { InputError } from '../../../src/base/errors';
import { pinnedTrust } from '../../../src/provenance/sigstore/pinned-root';
import { parseTrust } from '../../../src/provenance/sigstore/trust';

function parseEdited(edit) {
  const root = structuredClone(pinned);
  edit(root);
  return parseTrust(JSON.stringify(root), 'custom');
}

test('the fingerprint follows what a root says, and not its layout', () => {
  const { fingerprint } = pinnedTrust();
  const reordered = Object.fromEntries(Object.entries(pinned).reverse());
  const text = `\ufeff${JSON.stringify(reordered, null, 4).replaceAll('\n', '\r\n')}`;
  expect(parseTrust(text, 'custom')).toMatchObject({ kind: 'custom', fingerprint });
  const retired = parseEdited((root) => {
    root.tlogs[0].publicKey.validFor.end = '2030-01-01T00:00:00Z';
  });
  expect(retired.fingerprint).not.toBe(fingerprint);
});

const [LOG, AUTHORITY] = [(r) => r.tlogs[0], (r) => r.certificateAuthorities[1]];

test.each([
  ['a log with no start', (r) => delete LOG(r).publicKey.validFor.start, /tlogs\.0.*start/],
  [
    'a CT log with no validity',
    (r) => delete r.ctlogs[1].publicKey.validFor,
    /ctlogs\.1.*validFor/,
  ],
  ['an authority with no start', (r) => (AUTHORITY(r).validFor = {}), /Authorities\.1.*start/],
  ['a timestamper with no start', (r) => (r.timestampAuthorities[0].validFor = null), /start/],
  ['an end that is no time', (r) => (AUTHORITY(r).validFor.end = 'soon'), /not a time/],
  ['a key that is none', (r) => (LOG(r).publicKey.rawBytes = 'AAAA'), /cannot be read/],
  [
    'a certificate that is none',
    (r) => (AUTHORITY(r).certChain.certificates[0].rawBytes = 'MAA='),
    /cannot be read/,
  ],
  ['no log', (r) => (r.tlogs = []), /no transparency log/],
  ['another media type', (r) => (r.mediaType = 'text/plain'), /not a Sigstore trusted root/],
])('a root with %s is refused with its cause', (_, edit, cause) => {
  expect(() => parseEdited(edit)).toThrow(InputError);
  expect(() => parseEdited(edit)).toThrow(cause);
});

test('a damaged root is refused as input, or else can be made ready', () => {
  const text = JSON.stringify(pinned);
  const place = fc.noBias(fc.nat(text.length - 1));
  const property = fc.asyncProperty(place, fc.constantFrom(...'A/9"'), async (at, character) => {
    let trust;
    try {
      trust = parseTrust(text.slice(0, at) + character + text.slice(at + 1), 'custom');
    } catch (error) {
      return void expect(error).toBeInstanceOf(InputError);
    }
    expect((await trust.material()).tlogs).toHaveLength(pinned.tlogs.length);
  });
  return fc.assert(property, { seed: 7, numRuns: 200 });
});
