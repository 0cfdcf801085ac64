import { execFile } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { CORPUS } from '../support/corpus';

const demo = (env = {}) =>
  promisify(execFile)(process.execPath, ['--import=tsx', 'scripts/demo/demo.ts', '--headless'], {
    env: { ...process.env, ...env },
  });

test('without a window the demo prints every verdict and panel, and saves screenshots', async () => {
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
  const panels = stdout.replaceAll('\u00a0', ' ').split('On the sample dapp').slice(1);
  const expected = [
    /You send 7 SUI to marina\.sui[^]*You lose 7 SUI/,
    /You put 5 SUI into @tidewater-labs\/amm[^]*You pay 5 SUI\s+You get 16\.948 “TIDE”/,
    /All the SUI in the gas coins is handed over[^]*as a drainer does/,
    /See what the upgrade changes/,
    ...(existsSync(CORPUS)
      ? [/DeepBook can change your BalanceManager[^]*It takes 1\.0001375 SUI out/]
      : []),
  ];
  expect(panels).toEqual(expected.map((words) => expect.stringMatching(words)));
  for (const name of ['options', 'signing-drain'])
    expect(statSync(`screenshots/${name}.png`).mtimeMs).toBeGreaterThan(started);
}, 300_000);

test('a browser setting that leads nowhere is named in the error', async () => {
  await expect(demo({ SUI_PROVENANCE_BROWSER: 'no-such-browser' })).rejects.toMatchObject({
    code: 1,
    stderr: expect.stringContaining('SUI_PROVENANCE_BROWSER is set to "no-such-browser"'),
  });
});
