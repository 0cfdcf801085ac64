import { expect, test } from 'vitest';
import { observe } from '../../../src/worker/watch/observe';

const ACME = 'https://github.com/acme/vault';
const OTHER = 'https://github.com/other/vault';
const LOST = { kind: 'lost-provenance' };
const id = (version) => `0x${String(version).repeat(64)}`;

const WATCHED = {
  network: 'mainnet',
  originalId: id(1),
  packageId: id(1),
  version: 1,
  latestVersion: 1,
  name: '@acme/vault',
  verified: true,
  repository: ACME,
  awaited: null,
  changes: [],
};

const seen = (version, verdict, more = {}) => ({
  packageId: id(version),
  name: '@acme/vault',
  version,
  latestVersion: version,
  verdict,
  reason: null,
  repository: verdict === 'verified' ? ACME : null,
  ...more,
});
const after = (...sightings) => sightings.reduce(observe, WATCHED);
const upgraded = (to) => ({ kind: 'upgraded', from: 1, to });

test('the same verdict again changes nothing', () => {
  expect(after(seen(1, 'verified'))).toEqual(WATCHED);
});

test('several upgrades read as one, from the version last dismissed', () => {
  expect(after(seen(2, 'verified'), seen(3, 'verified'))).toMatchObject({
    packageId: id(3),
    changes: [upgraded(3)],
  });
});

test('an old version tells of the upgrade, and has not lost its provenance', () => {
  const old = seen(1, 'registered', { reason: 'other-version', latestVersion: 2 });
  expect(after(old).changes).toEqual([upgraded(2)]);
});

test.each(['registered', 'unregistered', 'failed'])('turning %s is lost provenance', (verdict) => {
  expect(after(seen(1, verdict), seen(1, verdict)).changes).toEqual([LOST]);
});

test('lost provenance is told until dismissed, even once it is back', () => {
  expect(after(seen(1, 'registered'), seen(1, 'verified')).changes).toEqual([LOST]);
});

test('a release that is caught before it writes its provenance has lost none', () => {
  const early = seen(2, 'registered', { reason: 'other-version' });
  expect(after(early).changes).toEqual([upgraded(2), LOST]);
  expect(after(early, seen(2, 'verified')).changes).toEqual([upgraded(2)]);
});

test('a later release with provenance does not cover up one without', () => {
  const bare = (version) => seen(version, 'registered', { reason: 'other-version' });
  expect(after(bare(2), seen(3, 'verified')).changes).toEqual([upgraded(3), LOST]);
  expect(after(bare(2), bare(3), seen(3, 'verified')).changes).toEqual([upgraded(3), LOST]);
  expect(after(bare(2), seen(3, 'verified'), bare(4), seen(4, 'verified')).changes).toContainEqual(
    LOST,
  );
});

test('another repository is told, even after a gap without provenance', () => {
  const { changes } = after(seen(2, 'registered'), seen(3, 'verified', { repository: OTHER }));
  expect(changes).toContainEqual({ kind: 'other-repository', from: ACME, to: OTHER });
});

test('the same repository in other capitals is no change', () => {
  expect(after(seen(1, 'verified', { repository: ACME.toUpperCase() })).changes).toEqual([]);
});

test('gaining provenance is no change', () => {
  const bare = { ...WATCHED, verified: false, repository: null };
  expect(observe(bare, seen(1, 'verified'))).toEqual(WATCHED);
});

test.each([
  { reason: 'network', version: null, latestVersion: null },
  { reason: 'rate-limited' },
  { reason: 'stale-root' },
  { reason: 'inconsistent-data', latestVersion: 5 },
])('the fault $reason is no change', (fault) => {
  expect(after(seen(1, 'unavailable', fault))).toEqual(WATCHED);
});

test('provenance in an unknown format does not hide an upgrade', () => {
  expect(after(seen(2, 'unavailable', { reason: 'unsupported' })).changes).toEqual([upgraded(2)]);
});

test('a lagging node cannot take the package back to an earlier version', () => {
  expect(after(seen(2, 'verified'), seen(1, 'registered'))).toEqual(after(seen(2, 'verified')));
});
