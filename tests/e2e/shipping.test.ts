import { unzipSync } from 'fflate';
import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { version } from '../../package.json';
import { badgeOf } from '../localnet/browser/badges';
import { startBrowser } from '../localnet/browser/browser';
import { useLocalnet } from '../localnet/suite';
import { localFlags, NODE, onLoopback } from './harness/command-line';
import { FIREFOX_BUILD } from './harness/firefox';

const ROOT = join(import.meta.dirname, '../..');
const folder = realpathSync(mkdtempSync(join(tmpdir(), 'sui-provenance-')));
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([key]) => !/^(npm_|VITEST|NODE_ENV|MODE$|DEV$|PROD$)/.test(key),
  ),
);

async function run(command, args, cwd = ROOT, more = {}) {
  const options = {
    cwd,
    env: { ...env, XDG_CACHE_HOME: join(folder, 'cache'), ...more },
    maxBuffer: 2 ** 26,
  };
  return (await promisify(execFile)(command, args, options)).stdout.trim();
}

const net = useLocalnet();
afterAll(() => rmSync(folder, { recursive: true }));

test("Firefox's store finds nothing to report", async () => {
  const args = ['lint', '--source-dir', FIREFOX_BUILD, '--output', 'json', '--no-config-discovery'];
  const { errors, warnings, notices } = JSON.parse(
    await run('web-ext', args, ROOT, { NO_UPDATE_NOTIFIER: '1' }),
  );
  expect([...errors, ...warnings, ...notices]).toEqual([]);
});

test.for(['.output/chrome-mv3', '.output/firefox-mv3', 'dist'])(
  '%s holds no code under the GPL, the AGPL or an unknown licence',
  (build) => {
    const notices = readFileSync(join(ROOT, build, 'third-party-licences.txt'), 'utf8');
    const bundled = notices
      .split(/^-{80}\n\n/m)
      .map((notice) => /^(\S+) \S+ \((.*)\)$/m.exec(notice));
    expect(bundled.length).toBeGreaterThan(20);
    const allowed = ['MIT', 'ISC', 'BSD-3-Clause', 'Apache-2.0', 'MPL-2.0'];
    expect(bundled.filter(([, , licence]) => !allowed.includes(licence))).toEqual([]);
    // A package's manifest can name another licence than its own file does.
    expect(notices).not.toMatch(/GNU (AFFERO |LESSER )?GENERAL PUBLIC LICENSE/);
  },
);

test('the compilers, which are copied and not bundled, are under the MIT licence', () => {
  expect(readFileSync(join(FIREFOX_BUILD, 'compilers/LICENSE.txt'), 'utf8')).toMatch(
    /^MIT License/,
  );
});

test('the privacy statement gives a reason for all that either manifest asks for', () => {
  const statement = readFileSync(join(ROOT, 'docs/privacy.md'), 'utf8');
  const asked = ['chrome-mv3', 'firefox-mv3'].flatMap((build) => {
    const manifest = JSON.parse(
      readFileSync(join(ROOT, '.output', build, 'manifest.json'), 'utf8'),
    );
    const data = manifest.browser_specific_settings?.gecko.data_collection_permissions ?? {};
    const hosts = manifest.host_permissions.map((pattern) => pattern.split('/')[2]);
    return [...manifest.permissions, ...hosts, ...Object.values(data).flat()];
  });
  expect(asked).toContain('searchTerms');
  expect(asked.filter((name) => !statement.includes(`\`${name}\``))).toEqual([]);
});

test(
  'the archives are the same on two builds, and hold nothing of the tests',
  { timeout: 600_000 },
  async () => {
    const archives = () =>
      ['chrome', 'firefox', 'sources'].map((kind) =>
        readFileSync(join(ROOT, `.output/sui-provenance-${version}-${kind}.zip`)),
      );
    await run('tsx', ['scripts/build/zip.ts']);
    const first = archives();
    await run('npm', ['run', 'zip'], ROOT, { TZ: 'Pacific/Auckland' });
    expect(archives().map((bytes, index) => bytes.equals(first[index]))).toEqual([
      true,
      true,
      true,
    ]);

    for (const archive of first.slice(0, 2)) {
      const files = unzipSync(archive);
      const text = (name) => Buffer.from(files[name]).toString();
      const manifest = JSON.parse(text('manifest.json'));
      expect(Object.keys(files)).toEqual(expect.arrayContaining(Object.values(manifest.icons)));
      expect(manifest.host_permissions.filter((host) => host.includes('//*'))).toEqual([]);
      expect(text('third-party-licences.txt')).toMatch(/@sigstore\/verify [\d.]+ \(Apache-2.0\)/);
      const code = Object.keys(files).filter((name) => /\.(js|json|html)$/.test(name));
      expect(
        code.filter(
          (name) => /localnet\.test|sigstore\.mock/.test(text(name)) || text(name).includes(ROOT),
        ),
      ).toEqual([]);
    }
  },
);

test(
  'a packed copy, installed elsewhere, checks a package and has an extension that loads',
  { timeout: 600_000 },
  async () => {
    await run('npm', ['pack', '--ignore-scripts', '--pack-destination', folder]);
    writeFileSync(join(folder, 'package.json'), '{}');
    writeFileSync(join(folder, 'root.json'), net.trustedRoot);
    await run(
      'npm',
      ['install', '--offline', '--no-audit', `./sui-provenance-${version}.tgz`],
      folder,
    );
    const cli = (...args) =>
      run(
        NODE,
        [join(folder, 'node_modules/.bin/sui-provenance'), ...args],
        folder,
        onLoopback(args),
      );

    const { name, id } = net.samples.verified;
    expect(await cli('check', name, ...localFlags(net), '--trusted-root', 'root.json')).toMatch(
      /^verified: /,
    );

    const extension = await cli('path');
    expect(extension.startsWith(folder)).toBe(true);
    const browser = await startBrowser(net, { extension });
    onTestFinished(() => browser.close());
    await badgeOf(await browser.open(net.explorerUrl(`object/${id}`)), id, 'verified').waitFor();
  },
);
