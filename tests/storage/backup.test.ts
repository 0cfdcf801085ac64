import { fakeBrowser } from '../support/fake-extension';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../src/base/errors';
import { decodeText } from '../../src/base/text-file';
import { applyBackup, exportText, parseBackup } from '../../src/storage/backup';
import { changesTrust, differences } from '../../src/storage/settings/differences';
import { DEFAULT_SETTINGS } from '../../src/storage/settings/schema';
import { readSettings } from '../../src/storage/settings/store';
import { watchedEntries } from '../../src/storage/watch-list/store';
import FILE from './settings/fixtures/export-v1.json';
import SETTINGS from './settings/fixtures/settings-v1.json';
import WATCH_LIST from './settings/fixtures/watch-list-v1.json';

const { local } = fakeBrowser.storage;
const TEXT = JSON.stringify(FILE, null, 2);
const BACKUP = { settings: { ...SETTINGS, githubToken: null }, watched: WATCH_LIST.packages };
const fileWith = (change) => JSON.stringify({ ...FILE, ...change });

test('an export has the settings and the watch list, and not the token', async () => {
  await local.set({ settings: SETTINGS, watchList: WATCH_LIST });
  expect(JSON.parse(await exportText())).toEqual(FILE);
});

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a BOM', Buffer.from(`\ufeff${TEXT}`)],
  ['CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
  ['UTF-16 LE', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['UTF-16 BE', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
  ['UTF-16 with no BOM', Buffer.from(TEXT, 'utf16le')],
])('an export of the first release opens when saved as %s', (_, bytes) => {
  expect(parseBackup(decodeText(bytes, 'The file'))).toEqual(BACKUP);
});

test("an import keeps the person's token, and never takes one from the file", async () => {
  await local.set({ settings: { settingsVersion: 1, githubToken: 'mine' } });
  await applyBackup(parseBackup(fileWith({ settings: { ...SETTINGS, githubToken: 'theirs' } })));
  expect(await readSettings()).toEqual({ ...SETTINGS, githubToken: 'mine' });
});

test('an import adds to the watch list, and leaves what is watched as it is', async () => {
  const [theirs] = WATCH_LIST.packages;
  const mine = { ...theirs, changes: [{ kind: 'lost-provenance' }] };
  const other = { ...theirs, network: 'testnet' };
  await local.set({ watchList: { watchVersion: 1, packages: [mine] } });
  await applyBackup({ ...BACKUP, watched: [theirs, other, other] });
  expect(await watchedEntries()).toEqual([mine, other]);
});

test('nothing is imported while the stored watch list is unreadable', async () => {
  await local.set({ watchList: 'garbled' });
  await expect(applyBackup(BACKUP)).rejects.toThrow(/watch list.*Nothing was imported/);
  expect(await local.get(null)).toEqual({ watchList: 'garbled' });
});

test.each([
  ['', /is empty/],
  [TEXT.slice(0, 200), /is not JSON/],
  ['[]', /must be a JSON object/],
  ['{"evidenceVersion": 1}', /must have "exportVersion"/],
  [fileWith({ exportVersion: 2 }), /newer release/],
  [fileWith({ settings: { settingsVersion: 2 } }), /newer release/],
  [fileWith({ watchList: undefined }), /watchList/],
  [fileWith({ watchList: { watchVersion: 1, packages: [{}] } }), /packages\.0\.network/],
  [
    fileWith({ settings: { ...SETTINGS, ipfsGateway: 'ftp://a' } }),
    /ipfsGateway: must be an https/,
  ],
])('bad file %# is refused with its cause', (text, cause) => {
  expect(() => parseBackup(text)).toThrow(cause);
});

test('a mangled file opens or is refused with a message, and never crashes', () => {
  fc.assert(
    fc.property(fc.nat(TEXT.length), fc.nat(20), fc.string({ maxLength: 4 }), (at, cut, put) => {
      try {
        parseBackup(TEXT.slice(0, at) + put + TEXT.slice(at + cut));
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('a new root, endpoint or site is singled out before an import', () => {
  expect(differences(DEFAULT_SETTINGS, SETTINGS).filter(changesTrust)).toEqual([
    { kind: 'root', network: 'localnet' },
    { kind: 'graphql', network: 'mainnet', url: 'https://node.example/graphql' },
    { kind: 'graphql', network: 'localnet', url: 'http://127.0.0.1:9125/graphql' },
    { kind: 'mvr', network: 'localnet', url: 'http://127.0.0.1:8000' },
    { kind: 'node', network: 'localnet', url: 'http://127.0.0.1:9000' },
    { kind: 'site', origin: 'https://explorer.example', network: 'testnet' },
  ]);
});

test('a replaced root, a forgotten chain and a hidden badge are told', () => {
  const networks = SETTINGS.networks.with(2, {
    ...SETTINGS.networks[2],
    trustedRoot: '{}',
    chainId: null,
  });
  const badges = { ...SETTINGS.badges, failed: false };
  expect(differences(SETTINGS, { ...SETTINGS, networks, badges })).toEqual([
    { kind: 'root', network: 'localnet' },
    { kind: 'chain', network: 'localnet' },
    { kind: 'badge_off', verdict: 'failed' },
  ]);
});

test('what an import would remove is told, and an equal file tells nothing', () => {
  expect(differences(SETTINGS, SETTINGS)).toEqual([]);
  expect(differences(SETTINGS, DEFAULT_SETTINGS)).toEqual(
    expect.arrayContaining([
      { kind: 'network_removed', network: 'localnet' },
      { kind: 'site_removed', origin: 'https://explorer.example' },
      { kind: 'signing_removed', origin: 'http://localhost:5173' },
    ]),
  );
});

test('switching Slush off is told as an end to watching, not to badges', () => {
  expect(differences(DEFAULT_SETTINGS, { ...DEFAULT_SETTINGS, sites: { slush: false } })).toEqual([
    { kind: 'signing_removed', origin: 'https://my.slush.app' },
  ]);
});
