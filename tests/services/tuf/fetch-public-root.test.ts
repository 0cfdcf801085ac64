import * as fc from 'fast-check';
import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { pinnedTrust } from '../../../src/provenance/sigstore/pinned-root';
import { parseTrust } from '../../../src/provenance/sigstore/trust';
import { createHttp } from '../../../src/services/http';
import { fetchPublicRoot } from '../../../src/services/tuf/fetch-public-root';
import { pinnedRoot } from '../../../src/services/tuf/public-root';
import { createTufRepository } from '../../localnet/tuf/repository';
import { edition } from '../../localnet/tuf/roots';
import { serveTuf } from '../../localnet/tuf/server';

let repository, server;

beforeEach(async () => {
  repository = createTufRepository(edition('first'));
  server = await serveTuf(repository);
});

afterEach(async () => {
  vi.useRealTimers();
  await server.close();
});

const update = (from = repository.firstRoot) =>
  fetchPublicRoot(createHttp({ retries: 0 }), { from, repository: server.url });

const refused = (promise, cause) =>
  expect(promise).rejects.toMatchObject({
    name: 'Fault',
    reason: 'stale-root',
    message: expect.stringMatching(cause),
  });

const setClock = (time) => vi.useFakeTimers({ toFake: ['Date'], now: time });

describe('an update', () => {
  test('brings the newest trusted root', async () => {
    repository.publish(edition('second'));
    const { root, trust } = await update();
    expect(root).toMatchObject({ trustedRoot: edition('second'), versions: repository.versions });
    expect(trust.fingerprint).toBe(parseTrust(edition('second'), 'public').fingerprint);
  });

  test('succeeds when nothing has changed', async () => {
    const { root } = await update((await update()).root);
    expect(root.trustedRoot).toBe(edition('first'));
  });

  test('follows several rotations of every key, and starts from the last one next time', async () => {
    repository.rotate(['root']);
    repository.rotate(['root', 'timestamp', 'snapshot', 'targets']);
    repository.publish(edition('second'));
    const { root } = await update();
    expect(root).toMatchObject({ trustedRoot: edition('second'), versions: { root: 3 } });
    server.requests.length = 0;
    await update(root);
    expect(server.requests.filter((path) => /^\/\d+\.root/.test(path))).toEqual(['/4.root.json']);
  });

  test('passes through a root that has expired since', async () => {
    repository.rotate(['root'], { expired: true });
    repository.rotate(['root']);
    expect((await update()).root.versions.root).toBe(3);
  });

  test('recovers from a huge version once the stolen key is replaced', async () => {
    repository.publish(edition('first'), { at: { timestamp: 1e9 } });
    const { root } = await update();
    repository.rotate(['timestamp']);
    repository.publish(edition('second'), { at: { timestamp: 3 } });
    expect((await update(root)).root.trustedRoot).toBe(edition('second'));
  });

  test.each(['snapshot', 'targets.json', 'trusted_root'])(
    'works again after the download of %s failed once',
    async (file) => {
      repository.publish(edition('second'));
      server.outages.set(file, 500);
      await refused(update(), /HTTP 500/);
      server.outages.clear();
      expect((await update()).root.trustedRoot).toBe(edition('second'));
    },
  );
});

describe('an update is refused', () => {
  test('when the old root key did not sign the new root', async () => {
    repository.rotate(['root', 'targets'], { endorsed: false });
    repository.publish(edition('second'));
    await refused(update(), /verify/);
  });

  test.each(['timestamp', 'snapshot', 'targets'])('when another key signed %s', async (forged) => {
    repository.publish(edition('second'), { forged });
    await refused(update(), new RegExp(`verifying ${forged}`));
  });

  test('when a replaced key still signs', async () => {
    repository.rotate(['timestamp']);
    await refused(update(), /verifying timestamp/);
  });

  test.each(['timestamp', 'snapshot', 'targets'])('when %s has expired', async (expired) => {
    repository.publish(edition('second'), { expired });
    await refused(update(), new RegExp(`${expired} has expired`));
  });

  test('when the newest root has expired', async () => {
    repository.rotate([], { expired: true });
    await refused(update(), /root has expired/);
  });

  test('when a timestamp seen before is served past its expiry', async () => {
    const { root } = await update();
    setClock(Date.now() + 8 * 86_400_000);
    repository.rotate([]);
    await refused(update(root), /timestamp has expired/);
  });

  test.each(['timestamp', 'snapshot', 'targets'])('when %s is rolled back', async (role) => {
    repository.publish(edition('second'));
    const { root } = await update();
    repository.rotate(['root']);
    repository.publish(edition('first'), { at: { [role]: 1 } });
    await refused(update(root), new RegExp(`${role} went back from version 2 to 1`));
  });

  test('when a server error may be hiding a newer root', async () => {
    server.outages.set('2.root.json', 503);
    await refused(update(), /HTTP 503/);
  });

  test('when the trusted root is not the signed one', async () => {
    const path = [...repository.files.keys()].find((name) => name.startsWith('/targets/'));
    repository.files.set(path, edition('other'));
    await refused(update(), /not the signed one/);
  });

  test('when the signed trusted root cannot be used', async () => {
    repository.publish('{}');
    await refused(update(), /not a Sigstore trusted root/);
  });

  test('when a captive portal answers', async () => {
    repository.files.set('/2.root.json', '<html>Sign in</html>');
    await refused(update(), /not its metadata/);
  });

  test('when a file is oversize', async () => {
    repository.files.set('/timestamp.json', ' '.repeat(9 * 2 ** 20));
    await refused(update(), /over the limit/);
  });

  test('when the repository cannot be reached', async () => {
    await server.close();
    await refused(update(), /could not be reached/);
  });

  test('after any change to what a role signed', async () => {
    repository.rotate(['root']);
    const paths = ['/2.root.json', '/timestamp.json', '/1.snapshot.json', '/1.targets.json'];
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    const change = fc.asyncProperty(fc.constantFrom(...paths), fc.nat(), async (path, n) => {
      const text = repository.files.get(path);
      const start = text.indexOf('"signed"');
      const at = start + (n % (text.length - start));
      const other = text[at] === '7' ? '8' : '7';
      repository.files.set(path, text.slice(0, at) + other + text.slice(at + 1));
      await refused(update(), /could not be refreshed/);
      repository.files.set(path, text);
    });
    await fc.assert(change, { seed: 4, numRuns: 60, endOnFailure: true });
  });
});

describe('the pinned copy', () => {
  test('is signed by its own keys, and takes no timestamp from a stranger', async () => {
    const pinned = pinnedRoot();
    setClock(Date.parse(pinned.updatedAt));
    expect(JSON.parse(pinned.tufRoot).signed.version).toBe(pinned.versions.root);
    expect(parseTrust(pinned.trustedRoot, 'public').fingerprint).toBe(pinnedTrust().fingerprint);
    await refused(update(pinned), /verifying timestamp/);
  });

  test('is replaced by the script after a whole update, and only then', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'pinned-root-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const { tufRoot, trustedRoot, ...rest } = repository.firstRoot;
    writeFileSync(join(folder, 'root.json'), tufRoot);
    writeFileSync(join(folder, 'trusted_root.json'), trustedRoot);
    writeFileSync(join(folder, 'pinned.json'), JSON.stringify(rest));
    const read = (name) => readFileSync(join(folder, name), 'utf8');
    const script = ['--import=tsx', 'scripts/update-root.ts', '--folder', folder];
    const run = () => promisify(execFile)(process.execPath, [...script, '--mirror', server.url]);

    repository.rotate(['root']);
    repository.publish(edition('second'), { expired: 'targets' });
    await expect(run()).rejects.toMatchObject({
      code: 1,
      stderr: expect.stringContaining('targets has expired'),
    });
    expect([read('root.json'), read('trusted_root.json')]).toEqual([tufRoot, trustedRoot]);

    repository.publish(edition('second'));
    expect((await run()).stdout).toMatch(/root 2\. .* changed/);
    expect(read('trusted_root.json')).toBe(edition('second'));
    expect(JSON.parse(read('root.json')).signed.version).toBe(2);
    expect(JSON.parse(read('pinned.json')).versions).toEqual(repository.versions);
  });
});
