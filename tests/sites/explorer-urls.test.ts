import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readExplorerUrl, siteMatches, siteOf, SITES } from '../../src/sites/explorer-urls';
import { normalizeId } from '../../src/sui/ids';

const files = Object.values(import.meta.glob('../../src/sites/explorers/*.ts', { eager: true }));

describe.each(SITES)('$title', (site) => {
  const { examples } = files.find((file) => Object.values(file).includes(site));

  test.each(examples)('reads %s', (url, network, kind, text) => {
    expect(siteOf(new URL(url))).toBe(site);
    const subject = kind ? { kind, text: normalizeId(text) ?? text } : null;
    expect(readExplorerUrl(url)).toEqual({ network, subject });
  });
});

test('every site file is in the list of sites', () => {
  expect(files.filter((file) => file.examples)).toHaveLength(SITES.length);
});

test.each([
  'https://suiscan.xyz.example.com/mainnet/home',
  'https://www.oklink.com/ethereum/address/0xab',
  'https://www.oklink.com/suite',
  'http://localhost:3000/object/0xab',
])('%s is not a built-in site', (url) => {
  expect(siteOf(new URL(url))).toBeNull();
});

test.each([
  [' suiscan.xyz/testnet/object/0x2 ', { name: 'testnet' }],
  ['HTTP://SuiScan.xyz/Testnet/Object/0X2', { name: 'testnet' }],
  ['localhost:9001/object/0x2', { name: 'local' }],
  ['https://suiexplorer.com/object/0x2', { name: 'mainnet' }],
  ['https://suiexplorer.com/object/0x2?network=testnet', { name: 'testnet' }],
  ['https://suiexplorer.com/object/0x2?network=undefined', null],
  ['https://explorer.example/#/package/0x2?tab=code', null],
])('a pasted %s is understood', (text, network) => {
  expect(readExplorerUrl(text)).toEqual({
    network,
    subject: { kind: 'id', text: normalizeId('0x2') },
  });
});

test.each([
  '0x2',
  '@org/app',
  'org.sui/app',
  'org.sui/package/0x2',
  'https://example.com/',
  'https://',
  'javascript:/object/0x2',
])('%s is no explorer URL', (text) => expect(readExplorerUrl(text)).toBeNull());

test('a URL with several types gives them all', () => {
  expect(readExplorerUrl('https://dex.example/swap/0xa::a::A/0xb::b::B').subject).toEqual({
    kind: 'type',
    text: '0xa::a::A',
    others: ['0xb::b::B'],
  });
});

test('Firefox gets match patterns without ports', () => {
  expect(siteMatches('firefox')).toContain('http://localhost/*');
  expect(siteMatches('chrome')).toContain('http://localhost:9001/*');
});

test('no path makes the reader throw, or gives an ID that is not in full', () => {
  const part = fc.oneof(
    fc.string(),
    fc.constantFrom('object', 'package', '0xA', '%', '@org', '::'),
  );
  fc.assert(
    fc.property(fc.array(part), (parts) => {
      const { subject } = readExplorerUrl(`https://suiscan.xyz/${parts.join('/')}`);
      if (subject?.kind === 'id') expect(subject.text).toMatch(/^0x[0-9a-f]{64}$/);
    }),
    { seed: 1, numRuns: 500 },
  );
});
