import { execFile } from 'node:child_process';
import { statSync } from 'node:fs';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';

const demo = (env = {}) =>
  promisify(execFile)(process.execPath, ['--import=tsx', 'scripts/demo/demo.ts', '--headless'], {
    env: { ...process.env, ...env },
  });

test('without a window the demo prints every verdict and saves screenshots', async () => {
  const started = Date.now();
  const { stdout } = await demo();
  for (const verdict of [
    'verified',
    'unconfirmed',
    'failed',
    'registered',
    'unregistered',
    'system',
    'unavailable',
  ]) {
    expect(stdout).toMatch(new RegExp(`^  ${verdict} +0x[0-9a-f]{64}`, 'm'));
  }
  expect(stdout).toMatch(/start page:\n +verified .*\n +failed .*\n +unconfirmed /);
  expect(statSync('screenshots/options.png').mtimeMs).toBeGreaterThan(started);
}, 300_000);

test('a browser setting that leads nowhere is named in the error', async () => {
  await expect(demo({ SUI_PROVENANCE_BROWSER: 'no-such-browser' })).rejects.toMatchObject({
    code: 1,
    stderr: expect.stringContaining('SUI_PROVENANCE_BROWSER is set to "no-such-browser"'),
  });
});
