import { keccak_256 } from '@noble/hashes/sha3.js';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deflateRawSync } from 'node:zlib';
import { afterAll, describe, expect, test } from 'vitest';
import { useLocalnet } from '../../localnet/suite';
import { ABI_MAGIC, container, ping, rain, toHex } from '../../metadata/samples';
import { runCli, localFlags } from '../harness/command-line';

const folder = mkdtempSync(join(tmpdir(), 'sui-provenance-'));
afterAll(() => rmSync(folder, { recursive: true }));

const STATS = container(['lit', true, 'bool']);
const METADATA = container(
  ['what', 'wor\u001b[2Jld', 'string'],
  ['balance', 91n, 'u64'],
  ['stats', STATS, 'vector<u8>'],
);
const HEX = toHex(METADATA);
const RAIN = rain([
  new Uint8Array(deflateRawSync('[1]')),
  ABI_MAGIC,
  'application/json',
  'deflate',
]);
const decode = (...args: string[]) => runCli(['decode', ...args]);

function file(name: string, contents): string {
  writeFileSync(join(folder, name), contents);
  return join(folder, name);
}

describe('decode', () => {
  test('prints chunks as guesses, with no escape left to drive the terminal', async () => {
    const { status, stdout } = await decode(`0x${HEX}`, '--reading', 'what=string');
    expect(status).toBe(0);
    expect(stdout).toMatch(/BALA\*\d+ \(\d+\): u64 = 91 {2}\[guess\]\n.*metadata.*\n.*\n +LIT/);
    expect(stdout).toContain('string = "wor\\u001b[2Jld"\n');
  });

  test.for([
    ['Base64', () => Buffer.from(RAIN).toString('base64')],
    ['raw', () => file('meta.bin', RAIN)],
    ['hex', () => file('meta.txt', Buffer.from(`\ufeff0x${toHex(RAIN)}\r\n`, 'utf16le'))],
    ['list', () => `[${RAIN.join(', ')}]`],
  ])('reads input that is %s', async ([encoding, argument]) => {
    expect((await decode(argument(), '--json')).json).toMatchObject({
      decodeVersion: 1,
      encoding,
      size: RAIN.length,
      decoded: { format: 'rain', items: [{ content: { text: '[1]' } }] },
    });
  });

  test('reads standard input, and a file of words as text', async () => {
    expect((await runCli(['decode', '-'], toHex(ping()))).stdout).toMatch(/handle +takes PingPong/);
    expect((await decode(file('words', 'some more text\n'))).stdout).toContain('some more text');
  });

  test('takes a reading for a nested chunk, and fills a format string', async () => {
    expect((await decode(HEX, '--reading', 'stats/lit=u8')).stdout).toMatch(
      /LIT \(\d+\): u8 = 1\n/,
    );
    expect((await decode(HEX, '--format', 'You have {balance}')).stdout).toBe('You have 91\n');
  });

  test('exits 0 for the expected hash and 1 for another', async () => {
    const compare = (hash) => decode(toHex(RAIN), '--expect-hash', hash, '--json');
    expect(await compare(toHex(keccak_256(RAIN)))).toMatchObject({
      status: 0,
      json: { hashMatches: true },
    });
    expect(await compare('00'.repeat(32))).toMatchObject({
      status: 1,
      json: { hashMatches: false },
    });
  });

  test.for([
    [[], /needs hex, Base64/],
    [['0xabc'], /odd number/],
    [['absent.bin'], /no such file/],
    [[join(folder, 'absent')], /no such file/],
    [[HEX.slice(0, -2)], /chunk 3 is cut short/],
    [[HEX, '--as', 'u64'], /--as takes one of/],
    [[HEX, '--as', 'gear'], /cannot be read as gear/],
    [[HEX, '--reading', 'balance=u32'], /only as: u64, bytes/],
    [[HEX, '--reading', 'nobody=u8'], /no chunk "nobody"/],
    [[HEX, '--expect-hash', '00'.repeat(32)], /needs Rain metadata/],
    [['cafe', '--format', '{}'], /needs a suidouble container/],
  ])('names the cause of bad input and exits 2 (%#)', async ([args, message]) => {
    expect(await decode(...args)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
  });
});

describe('check', () => {
  const net = useLocalnet();
  const check = (text: string) => runCli(['check', text, ...localFlags(net)]);

  test("of a coin exits 2, and names its type and the coin's own package", async () => {
    const { objects, registered } = net.samples;
    const { status, stderr } = await check(objects.coin);
    expect(status).toBe(2);
    expect(stderr).toContain(`::coin::Coin<${registered.id}::tide::TIDE>`);
    expect(stderr).toContain(`Check the package ${registered.id}, which defines TIDE.`);
  });

  test("of a type says that the verdict leaves out its arguments' packages", async () => {
    const { id } = net.samples.failed;
    const { stderr } = await check(`0x2::coin::Coin<${id}::feed::Feed>`);
    expect(stderr).toContain(`does not cover the type's arguments. Check the package ${id}`);
  });

  test('of a function says the same of its type arguments', async () => {
    const { verifiedUpgrade, failed } = net.samples;
    const { stderr } = await check(`${verifiedUpgrade.id}::pool::swap<${failed.id}::feed::Feed>`);
    expect(stderr).toContain(`function's type arguments. Check the package ${failed.id}`);
    expect(stderr).not.toContain('no such');
  });

  test.for([
    ['no::SUCH', 'type'],
    ['pool::Missing', 'type'],
    ['pool::missing', 'function'],
    ['missing', 'module'],
  ])('of %s says that there is no such %s', async ([member, kind]) => {
    const { stderr } = await check(`${net.samples.verifiedUpgrade.id}::${member}`);
    expect(stderr).toContain(`There is no such ${kind}.`);
  });

  test.for(['pool', 'pool::Pool', 'pool::swap'])('of %s has no remark', async (member) => {
    const text = `${net.samples.verifiedUpgrade.id}::${member}`;
    expect(await check(text)).toMatchObject({ stderr: '' });
  });

  test.for(['check', 'rebuild'])('or %s of two things at once is refused', async (command) => {
    const [good, bad] = [net.samples.verified.id, net.samples.failed.id];
    const url = (id) => `https://suiscan.xyz/mainnet/object/${id}/contracts`;
    for (const [args, cause] of [
      [[`${good}::a::f`, `${bad}::b::g`], 'more than one thing'],
      [[url(good), url(bad)], 'more than one thing'],
      [['--evidence', 'f.json', '--evidence=v.json'], '--evidence is given more than once'],
      [[good, '--network', 'testnet'], '--network is given more than once'],
    ]) {
      const result = await runCli([command, ...args, ...localFlags(net)]);
      expect(result).toMatchObject({
        status: 2,
        stdout: '',
        stderr: expect.stringContaining(cause),
      });
    }
    expect(net.requests()).toEqual([]);
  });

  test('of two lines on standard input is refused', async () => {
    const lines = `${net.samples.verified.id}::a::f\n${net.samples.failed.id}::b::g\n`;
    expect(await runCli(['check', '-', ...localFlags(net)], lines)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('more than one thing'),
    });
  });

  test('of metadata points to decode', async () => {
    expect(await check(toHex(RAIN))).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('sui-provenance decode'),
    });
  });
});
