import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DEPLOYMENT_FILES, readDeploymentFile } from '../../src/provenance/deployment-files';
import { ownFolder, packageFolders } from '../../src/provenance/package-folder';

const [A, B] = ['a', 'b'].map((digit) => `0x${digit.repeat(64)}`);
const MAINNET = { name: 'mainnet', chainId: '35834a8a' };
const ids = (file, text, chain = MAINNET) => readDeploymentFile(file, text, chain).packageIds;
const sender = (config, chain = MAINNET, before = '') =>
  readDeploymentFile('mvr.config.json', before + JSON.stringify(config), chain).sender;

describe('mvr.config.json', () => {
  test('names a sender for its own network alone', () => {
    expect(sender({ network: 'mainnet', owner: A })).toBe(A);
    expect(sender({ network: 'testnet', owner: A })).toBeNull();
    expect(sender({ owner: A })).toBeNull();
  });

  test('a public network goes by its chain, whatever the settings call it', () => {
    const config = { network: 'mainnet', owner: A };
    expect(sender(config, { name: 'my-node', chainId: '35834a8a' })).toBe(A);
    expect(sender(config, { name: 'mainnet', chainId: '0badc0de' })).toBeNull();
  });

  test('may have a byte-order mark, and an address in capitals', () => {
    expect(sender({ network: 'mainnet', owner: ` 0x${'A'.repeat(64)}` }, MAINNET, '\uFEFF')).toBe(
      A,
    );
  });

  test.for(['0x0', '0x...', '', null, [A]])('names nobody with the owner %j', (owner) => {
    expect(sender({ network: 'mainnet', owner, app_desc: A })).toBeNull();
  });
});

describe('a package ID', () => {
  test('is read from the environments of this chain, whatever they are called', () => {
    const published = `[published.beta]\nchain-id = "35834a8a"\npublished-at = "${A}"\n
      [published.mainnet]\nchain-id = "4c78adac"\noriginal-id = "${B}"`;
    expect(ids('Published.toml', published)).toEqual([A]);
    const lock = `[env.mainnet]\r\noriginal-published-id = "${A}"\r\n[env.testnet]\r\nlatest-published-id = "${B}"`;
    expect(ids('Move.lock', lock)).toEqual([A]);
  });

  test("is the manifest's own, and never a dependency's or a comment's", () => {
    const manifest = (lines) => `[package]\nname = "CetusClmm"\n${lines}`;
    expect(ids('Move.toml', manifest(`published-at = "${A}"`))).toEqual([A]);
    expect(ids('Move.toml', manifest(`[addresses]\npyth = "${B}"\ncetus_clmm = "${A}"`))).toEqual([
      A,
    ]);
    const others = `# published-at = "${B}"\n[dependencies]\npyth = { published-at = "${B}" }\n[addresses]\ncetus_clmm = "0x0"`;
    expect(ids('Move.toml', manifest(others))).toEqual([]);
  });
});

test('any other text names nothing', () => {
  const texts = fc.oneof(fc.string(), fc.json(), fc.constant(`a = ${'['.repeat(100_000)}`));
  fc.assert(
    fc.property(fc.constantFrom(...DEPLOYMENT_FILES), texts, (file, text) => {
      expect(readDeploymentFile(file, text, MAINNET)).toEqual({ sender: null, packageIds: [] });
    }),
    { seed: 1 },
  );
});

describe("a package's own folder", () => {
  const find = (paths, listed) => ownFolder(packageFolders(paths), ['pool', 'math'], listed);
  const folder = (path, ...names) => [
    `${path}Move.toml`,
    ...names.map((name) => `${path}sources/${name}.move`),
  ];

  test('is the only one that there is', () => {
    expect(find(folder('', 'main'), 'elsewhere')).toBe('');
  });

  test('is the one with its modules, whatever the listing says', () => {
    const paths = [...folder('amm/', 'pool', 'lib/math'), ...folder('vendor/x/', 'math')];
    expect(find(paths, 'vendor/x')).toBe('amm');
  });

  test('is the listed one among equals, unless none has its modules', () => {
    const twins = [...folder('v1/', 'pool'), ...folder('v2/', 'pool')];
    expect([find(twins, 'v2'), find(twins, '')]).toEqual(['v2', null]);
    expect(find([...folder('a/', 'x'), ...folder('b/', 'y')], 'a')).toBeNull();
  });
});
