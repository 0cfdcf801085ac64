import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../../src/base/errors';
import { parseQuery } from '../../../src/lookup/query/parse-query';
import { fullId } from '../../../src/sui/ids';
import { parseName } from '../../../src/sui/names';

const ID = '0x0ce90717ec5f301c84c0be83893ab8cb64e6fe574f627c040b16ec4b1f87fbb6';
const DIGEST = 'C2L7ChM9DQcAhugbfNQjNL7aVQEZcCdSAyxA7muSqon7';

test.for([
  ID,
  `  ${ID.toUpperCase()}\n`,
  ID.slice(2),
  `0x${ID.slice(3)}`,
  `${ID.slice(0, 30)} ${ID.slice(30)}`,
  `"${ID}",`,
  `\u200b${ID}.`,
  `${ID}::pool::Pool<0x2::sui::SUI>`,
  `https://suiscan.xyz/mainnet/object/${ID}/contracts`,
  `<https://suivision.xyz/package/${ID}?tab=Code>`,
  `suivision.xyz/coin/${ID}%3A%3Apool%3A%3APOOL`,
])('%j is the ID', (text) => {
  expect(parseQuery(text)).toMatchObject({ kind: 'id', id: ID });
});

test.for([
  ['@acme/pool', '@acme/pool', null],
  [' @Acme / Pool / 2 ', '@acme/pool', 2],
  ['acme.sui/pool/', '@acme/pool', null],
  ['a.b.acme.sui/pool/3::pool::Pool', 'a.b@acme/pool', 3],
  ['sub@acme/pool', 'sub@acme/pool', null],
  ['0xacme.sui/pool', '@0xacme/pool', null],
  ['https://www.moveregistry.com/package/@acme/pool?tab=versions', '@acme/pool', null],
])('%j is the name %s', ([text, name, version]) => {
  expect(parseQuery(text)).toMatchObject({ kind: 'name', name, version });
});

test('a short ID is padded, and a type is kept as typed', () => {
  expect(parseQuery('0X2::coin::Coin<0x2::sui::SUI>')).toMatchObject({
    id: fullId('2'),
    member: '::coin::Coin<0x2::sui::SUI>',
  });
});

test('a URL brings its own network, and a digest keeps its capitals', () => {
  expect(parseQuery(`https://testnet.suivision.xyz/txblock/${DIGEST}`)).toEqual({
    kind: 'transaction',
    input: DIGEST,
    network: { name: 'testnet' },
  });
  expect(parseQuery(` ${DIGEST} `)).toEqual({ kind: 'transaction', input: DIGEST, network: null });
});

test.for([
  ['  ', /Enter a package ID/],
  ['0x0ce9…fbb6', /is shortened/],
  [`${ID}0`, /at most 64 hex digits, and this has 65/],
  ['0xpool', /not an ID/],
  ['@acme', /not a name/],
  ['@acme/pool/v2', /plain number/],
  ['@acme/pool/0', /count from 1/],
  ['@acme/-pool', /not a name/],
  ['https://example.test/about', /not of an explorer/],
  ['https://suiscan.xyz/mainnet/home', /not about a package/],
  ['pool', /not a package ID/],
])('%j is refused with its cause', ([text, message]) => {
  expect(() => parseQuery(text)).toThrow(message);
});

test('any text is read or refused with an inert message', () => {
  const piece = fc.constantFrom(
    '0x',
    '2',
    '@',
    '/',
    '::',
    '<',
    '>',
    '.sui',
    'a',
    ' ',
    '%',
    'https://',
    'suiscan.xyz/',
    '\u001b',
  );
  const property = fc.property(
    fc.oneof(fc.string({ unit: piece }), fc.string({ unit: 'binary' })),
    (text) => {
      try {
        return ['id', 'name', 'transaction'].includes(parseQuery(text).kind);
      } catch (error) {
        return error instanceof InputError && !/\p{Cc}/u.test(error.message);
      }
    },
  );
  fc.assert(property, { seed: 6, numRuns: 2000 });
});

test('both spellings of a name give one canonical name', () => {
  const label = fc.stringMatching(/^[a-z0-9]([a-z0-9-]{0,8}[a-z0-9])?$/);
  const property = fc.property(
    fc.array(label, { maxLength: 3 }),
    label,
    label,
    (subnames, org, app) => {
      const name = `${subnames.join('.')}@${org}/${app}`;
      expect(parseName(`${[...subnames, org].join('.')}.sui/${app}`)).toEqual({
        name,
        version: null,
      });
      expect(parseName(`${name}/12`)).toEqual({ name, version: 12 });
    },
  );
  fc.assert(property, { seed: 7 });
});

const OTHER = fullId('f'.repeat(64));
const page = (id: string) => `https://suiscan.xyz/mainnet/object/${id}`;

test.for([
  `${ID}::a::f ${OTHER}::b::g`,
  `${ID}::a::f,${OTHER}::b::g`,
  `${ID}::a::f/${OTHER}::b::g`,
  `${ID}::a::f${OTHER}::b::g`,
  `${ID}::a::f(${OTHER})`,
  `${ID}::a::f ${OTHER.slice(2)}`,
  `${ID}::a::T<u8> ${OTHER}::b::U<u8>`,
  `${ID}::a::f\n${OTHER}`,
  `${ID}\n${OTHER}`,
  `"${ID}", "${OTHER}"`,
  '0x2 0x3',
  '@acme/pool::a::f @other/pool',
  '@acme/pool other.sui/pool',
  `${ID}::a::f ${DIGEST}`,
  `${DIGEST}\n${DIGEST.replace('C2', 'C3')}`,
  `${page(ID)}/contracts ${page(OTHER)}`,
  `${page(ID)}?tab=code\n${page(OTHER)}`,
  `${page(ID)}?q=a%3C ${page(OTHER)}`,
  `<${page(ID)}/code> <${page(OTHER)}>`,
  `${page(ID)}/code ${OTHER.slice(2)}`,
])('%j is refused as more than one thing', (text) => {
  expect(() => parseQuery(text)).toThrow(/more than one thing/);
});

test.for([
  `${ID}::a::Pool<${OTHER}::b::B, 0x2::sui::SUI>`,
  `${ID}::a::f <vector<${OTHER}::b::B>, @acme/pool::c::C>`,
  `${ID}::a::f<T>(pool, 5)`,
  `https://suivision.xyz/coin/${ID}::a::LP%3C${OTHER}::b::B,0x2::sui::SUI%3E`,
])('%j is one thing, whatever its type arguments', (text) => {
  expect(parseQuery(text)).toMatchObject({ kind: 'id', id: ID });
});

test.for([`::a::f<${OTHER}::b::T`, `::a::T<${OTHER}::b::T>>`, `::a::T<T, ${OTHER}::b::T>`])(
  'a package in the unreadable brackets of %s is not passed over',
  (member) => {
    expect(() => parseQuery(ID + member)).toThrow(InputError);
  },
);
