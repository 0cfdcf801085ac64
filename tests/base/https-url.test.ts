import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { httpsUrl } from '../../src/base/https-url';

test.each([
  'http://example.com',
  'javascript:alert(1)',
  'data:text/html,hello',
  '//example.com',
  'https:example.com',
  ' https://example.com',
  'https://github.com@elsewhere.example/org/repo',
  'https://',
])('%s is not a link', (text) => {
  expect(httpsUrl(text)).toBeNull();
});

test('a look-alike host shows as Punycode', () => {
  expect(httpsUrl('https://g\u0456thub.com/org')?.host).toBe('xn--gthub-n2e.com');
});

test('whatever becomes a link is https and printable ASCII', () => {
  const tail = fc.string({ unit: 'binary' });
  fc.assert(
    fc.property(fc.constantFrom('', 'https://', 'HTTPS://a.example/'), tail, (start, rest) => {
      const url = httpsUrl(start + rest);
      return url === null || /^https:\/\/[!-~]+$/.test(url.href);
    }),
    { seed: 1 },
  );
});
