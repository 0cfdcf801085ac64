import * as fc from 'fast-check';
import { sign } from 'node:crypto';
import { afterEach, expect, test, vi } from 'vitest';
import { readSpki } from '../../../../src/provenance/sigstore/adapter/public-key';
import { holds, settle } from '../../../../src/provenance/sigstore/adapter/settle';
import { ecKeys, spki } from '../odd-signer';

const pair = ecKeys();
const key = readSpki(spki(pair));

function check(text, good) {
  const signature = sign('sha256', Buffer.from(good ? text : 'other'), pair.privateKey);
  return { key, data: Buffer.from(text), signature, hash: 'sha256' };
}

afterEach(() => vi.restoreAllMocks());

test('work that branches on its answers ends as it would on real ones', () => {
  const truths = fc.array(fc.boolean(), { minLength: 15, maxLength: 15 });
  const property = fc.asyncProperty(truths, async (goods) => {
    const checks = goods.map((good, index) => check(String(index), good));
    const descend = (answer, at = 0) =>
      at < goods.length ? descend(answer, 2 * at + (answer(at) ? 1 : 2)) : at;
    const settled = await settle(() => descend((at) => holds(checks[at])));
    expect(settled).toEqual({ value: descend((at) => goods[at]) });
  });
  return fc.assert(property, { seed: 7, numRuns: 40 });
});

test('no signature holds where nobody would test the guess', () => {
  expect(holds(check('a', true))).toBe(false);
});

test('one signature does not answer for other data', async () => {
  const good = check('a', true);
  const settled = await settle(() => [holds(good), holds({ ...good, data: Buffer.from('b') })]);
  expect(settled).toEqual({ value: [true, false] });
});

test('work that circles on a wrong guess ends, and on a right one fails', async () => {
  const circle = (asked) => () => {
    let turns = 0;
    while (holds(asked)) turns++;
    return turns;
  };
  expect(await settle(circle(check('a', false)))).toEqual({ value: 0 });
  expect(await settle(circle(check('a', true)))).toHaveProperty('error');
});

test('work that never runs out of wrong guesses fails', async () => {
  const checks = Array.from({ length: 50 }, (_, index) => check(String(index), false));
  expect(await settle(() => checks.some(holds))).toHaveProperty('error');
});

test('a fault of WebCrypto is neither a pass nor an accusation', async () => {
  vi.spyOn(crypto.subtle, 'verify').mockRejectedValue(new DOMException('', 'OperationError'));
  const good = check('a', true);
  const settled = await settle(() => {
    if (!holds(good)) throw new Error('no');
  });
  expect(settled).toMatchObject({ unsupported: true });
});
