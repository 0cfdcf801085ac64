import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { readSlushFragment } from '../../../src/content/signing/slush-fragment';
import { SIGNER } from '../../localnet/dapp/signer';
import { approvalUrl, SESSION_MARK } from '../../localnet/dapp/slush';

const RUNS = { seed: 5, numRuns: 300 };
const fragmentOf = (payload: object) => new URL(approvalUrl(payload)).hash.slice(1);

test.each(['sign-transaction', 'sign-and-execute-transaction'])(
  '%s gives its transaction, chain and account, and nothing else',
  (type) => {
    expect(readSlushFragment(fragmentOf({ type, transaction: '{}' }))).toEqual({
      chain: 'sui:localnet',
      account: SIGNER,
      content: { text: '{}' },
    });
  },
);

test('a page that asks for no transaction gives no request', () => {
  expect(readSlushFragment('')).toBeNull();
  expect(readSlushFragment(fragmentOf({ type: 'connect' }))).toBeNull();
  expect(readSlushFragment(fragmentOf({ type: 'sign-personal-message' }))).toBeNull();
});

test('a kind of request that is new to us is unreadable, and not passed over', () => {
  const request = readSlushFragment(fragmentOf({ type: 'sign-many', transactions: ['{}'] }));
  expect(request?.content).toEqual({ gap: 'unreadable' });
});

test('no text makes it throw', () => {
  const encoded = fc.json().map((json) => Buffer.from(json).toString('base64'));
  fc.assert(
    fc.property(fc.oneof(fc.string({ minLength: 1, unit: 'binary' }), encoded), (text) => {
      expect(readSlushFragment(text)).toHaveProperty('content');
    }),
    RUNS,
  );
});

test('no damage to the fragment lets the session token out', () => {
  const whole = fragmentOf({ transaction: '{}' });
  fc.assert(
    fc.property(fc.nat(whole.length), fc.nat(60), fc.string(), (at, cut, put) => {
      const damaged = whole.slice(0, at) + put + whole.slice(at + cut);
      expect(JSON.stringify(readSlushFragment(damaged))).not.toContain(SESSION_MARK.slice(0, 12));
    }),
    RUNS,
  );
});
