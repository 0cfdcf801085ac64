import { readdirSync, readFileSync } from 'node:fs';
import { Ed25519Keypair } from '@mysten/sui/keypairs/ed25519';
import { entropyToMnemonic } from '@scure/bip39';
import { wordlist as english } from '@scure/bip39/wordlists/english.js';
import { wordlist as japanese } from '@scure/bip39/wordlists/japanese.js';
import { wordlist as spanish } from '@scure/bip39/wordlists/spanish.js';
import { expect, test } from 'vitest';
import { blake2b256 } from '../../../src/sui/digests';
import { findSecret } from '../../../src/sui/secrets/find-secret';
import { mayHoldSecret } from '../../../src/sui/secrets/secret';
import { describeShared, sharedPath } from '../../support/shared';

const seed = Buffer.from(blake2b256(Uint8Array.of(1)));
const phrase = entropyToMnemonic(seed.subarray(0, 16), english);
const words = phrase.split(' ');
const bech32 = Ed25519Keypair.fromSecretKey(seed).getSecretKey();
const stored = (flag) => Buffer.concat([Buffer.of(flag), seed]).toString('base64');
const hex = seed.toString('hex');

test.for([
  ['twelve words', phrase],
  ['twenty-four', entropyToMnemonic(seed, english)],
  ['one word repeated', entropyToMnemonic(new Uint8Array(16), english)],
  ['Spanish', entropyToMnemonic(seed, spanish).normalize('NFC')],
  ['Japanese', entropyToMnemonic(seed, japanese).normalize('NFC')],
  ['capitals', phrase.toUpperCase()],
  ['numbered lines', words.map((word, at) => `${at + 1}. ${word}`).join('\n')],
  ['numbers with no space', words.map((word, at) => `${at + 1}${word}`).join(' ')],
  ['hyphens', words.join('-')],
  ['a JSON list', JSON.stringify(words)],
  ['a JSON field', JSON.stringify({ mnemonic: words.join('\n') })],
  ['a URL', `https://example.test/?q=${encodeURIComponent(phrase)}`],
  ['a sentence with an ID', `My wallet 0x${hex} is empty, the words are: ${phrase}. Help!`],
  ['two slips', words.with(3, 'xyzzy').with(8, 'plugh').join(' ')],
  ['half of it', words.slice(0, 6).join(' ')],
  ['invisible marks', phrase.replaceAll('e', 'e\u200b')],
])('a phrase is found: %s', ([, text]) => {
  expect([findSecret(text), mayHoldSecret(text)]).toEqual(['phrase', true]);
});

test.for([
  ['Bech32', bech32],
  ['Bech32 in capitals', bech32.toUpperCase()],
  ['Bech32 cut short', bech32.slice(0, 30)],
  ['Bech32 in a command', `sui keytool import "${bech32}" ed25519`],
  ['a keystore entry', stored(0)],
  ['a keystore entry after a word', `check ${stored(2)}`],
  ['a keystore', JSON.stringify([stored(1), stored(2)], null, 2)],
  ['hex in an environment file', `SUI_PRIVATE_KEY=0x${hex}`],
  ['hex in a sentence', `my private key is ${hex}`],
  ['a JSON field', JSON.stringify({ schema: 'ED25519', secretKey: seed.toString('base64') })],
  ['PEM', `-----BEGIN EC PRIVATE KEY-----\n${seed.toString('base64')}`],
])('a key is found: %s', ([, text]) => {
  expect([findSecret(text), mayHoldSecret(text)]).toEqual(['key', true]);
});

test.for([
  `0x${hex}`,
  seed.toString('base64'),
  'AJ3nkBLCcaFjKzYvgvQ6dxDdBJqJtzzqSFd2bqYsPcNq',
  `0x2::vault::secret_key(0x${hex})`,
  'liquid stake pool',
  `${'vector<'.repeat(14)}u8${'>'.repeat(14)}`,
  `Can you please check if this package 0x${hex} is the one that they said we should use for the swap today?`,
  JSON.stringify({ inputs: [{ Pure: { bytes: stored(1) } }] }),
  JSON.stringify(Array(20).fill({ kind: 'Input', index: 0, type: 'object', value: 'ticket' })),
])('%j is no secret', (text) => {
  expect(findSecret(text)).toBeNull();
});

describeShared('real text', () => {
  test('no transaction, registry reply or document is taken for a secret', () => {
    const paths = ['data/transactions', 'data/mvr', 'data/mainnet', 'background'].flatMap(
      (folder) =>
        readdirSync(sharedPath(folder), { withFileTypes: true, recursive: true })
          .filter((entry) => entry.isFile())
          .map(({ parentPath, name }) => `${parentPath}/${name}`),
    );
    expect(paths.length).toBeGreaterThan(10);
    expect(paths.filter((path) => findSecret(readFileSync(path, 'utf8')))).toEqual([]);
  });
});
