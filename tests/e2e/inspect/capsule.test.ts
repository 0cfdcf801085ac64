import { expect, test } from 'vitest';
import { SIGNATURES } from '../../localnet/drand';
import { lock } from '../../metadata/capsules';
import { toHex } from '../../metadata/samples';
import { localFlags, runCli } from '../harness/command-line';
import { useBrowser } from '../harness/suite';
import { inspect, textOf } from '../ui/screen';

const { net, browser } = useBrowser();
const MESSAGE = 'The lanterns are under the <b>third</b> pier.';
const CAPSULE = `0x${toHex(lock(MESSAGE))}`;
const toDrand = () => net.log.filter(({ url }) => url.href.includes('drand'));

test('the report says when a capsule opens, and asks drand only on a click', async () => {
  const page = await browser.openReport(CAPSULE);
  const capsule = page.locator('.capsule');
  const [when, signature] = [page.getByLabel('Round or time'), page.getByLabel('signature')];
  const press = (name) => capsule.getByRole('button', { name, exact: true }).click();

  await when.fill('2100-01-01');
  await textOf(capsule).toContain('it opens at 2099-12-31 23:59:57 UTC');
  await press('Fetch from drand and open');
  await textOf(capsule.getByRole('alert')).toContain('Nobody can open the capsule before');
  await when.fill('7788475');
  await signature.fill(SIGNATURES[7788475]);
  await press('Open');
  await textOf(capsule.getByRole('alert')).toContain('locked to another round');
  await inspect(page, 'capsule-locked');
  expect(toDrand()).toEqual([]);

  await when.fill('2000');
  await press('Fetch from drand and open');
  await textOf(capsule).toContain(MESSAGE);
  expect(toDrand()).toHaveLength(1);
  await inspect(page, 'capsule-opened');
});

test('decode takes the same as flags', async () => {
  const decode = (...flags) => runCli(['decode', CAPSULE, ...flags, ...localFlags(net)]);
  expect((await decode()).stdout).toContain('time capsule, 2 encrypted pieces');
  expect((await decode('--round', '2000')).stdout).toContain('signed at 2023-08-23T16:49:24');
  const pasted = await decode('--time', '2023-08-23T16:49:27Z', '--signature', SIGNATURES[2000]);
  expect([pasted.status, pasted.stdout]).toEqual([0, expect.stringContaining(MESSAGE)]);
  expect(toDrand()).toEqual([]);
  const { json } = await decode('--round', '2000', '--fetch-signature', '--json');
  expect(json.capsule).toMatchObject({ round: 2000, message: { decoded: { text: MESSAGE } } });

  for (const [flags, status, words] of [
    [['--round', '2001', '--signature', SIGNATURES[2000]], 2, 'signature for round 2001'],
    [['--round', '7788475', '--fetch-signature'], 2, 'locked to another round'],
    [['--signature', SIGNATURES[2000]], 2, 'Give --round or --time'],
    [['--round', '5', '--fetch-signature'], 4, 'drand answered with HTTP 404'],
  ]) {
    const stderr = expect.stringContaining(words);
    expect(await decode(...flags)).toMatchObject({ status, stdout: '', stderr });
  }
  expect((await runCli(['decode', '0x6869', '--round', '2000'])).stderr).toContain(
    'no time capsule',
  );
});
