import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  hostPattern,
  isEndpoint,
  typedUrl,
  webOrigin,
} from '../../../src/storage/settings/addresses';

test.each([
  ['https://node.example/graphql?key=1', true],
  ['http://localhost:9125', true],
  ['http://sui.localhost', true],
  ['http://127.0.0.1:9125/graphql', true],
  ['http://[::1]:9125', true],
  ['http://node.example', false],
  ['http://localhost.example', false],
  ['http://127.0.0.1.example', false],
  ['http://localhost@node.example', false],
  ['https://user:word@node.example', false],
  ['https://*.example', false],
  ['https://node.example/#part', false],
  ['https://node.example/a b', false],
  ['file:///graphql', false],
  ['node.example', false],
  ['', false],
])('%s as an endpoint: %s', (text, allowed) => {
  expect(isEndpoint(text)).toBe(allowed);
});

test.each([
  ['  Explorer.Example/object/0x2 ', 'https://explorer.example'],
  ['HTTP://explorer.example:80', 'http://explorer.example'],
  ['localhost:5173', 'http://localhost:5173'],
  ['explorer.example:8443', 'https://explorer.example:8443'],
  ['bücher.example', 'https://xn--bcher-kva.example'],
  ['*', null],
  ['*.example', null],
  ['two words', null],
  ['chrome://extensions', null],
  ['javascript:alert(1)', null],
  ['', null],
])('typing "%s" names the site %s', (text, origin) => {
  expect(webOrigin(typedUrl(text))).toBe(origin);
});

test('nothing typed asks for more than one host', () => {
  const piece = fc.constantFrom(
    '*',
    '%2A',
    '.',
    '/',
    ':',
    '@',
    'a',
    'http://',
    '＊',
    ' ',
    '\\',
    '1',
  );
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const origin = webOrigin(typedUrl(pieces.join('')));
      if (origin) expect(hostPattern(origin)).toMatch(/^https?:\/\/[^*/]+\/\*$/);
    }),
    { seed: 1, numRuns: 2000 },
  );
});
