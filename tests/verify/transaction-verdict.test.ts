import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { exitStatus } from '../../src/cli/exit-status';
import { explain } from '../../src/explain/explain';
import { NOTHING_ASKED } from '../../src/explain/inquiry';
import { checkOfAnswer } from '../../src/lookup/package-status';
import { bareEvidence } from '../../src/lookup/transaction/load';
import { fullId } from '../../src/sui/ids';
import { GRADES } from '../../src/verify/grade';
import { packageObject } from '../limits/inputs';
import { outline } from '../support/explained';

// Transactions go in as JSON, so that what is listed is held along with how it is judged.

const SUI = fullId('2');
const IDS = ['a1', 'a2', 'a3', 'a4', 'a5'].map(fullId);
const [A, B] = IDS;
const NAME = '@org/app';

const call = (target, ...typeArguments) => ({
  MoveCall: { package: target, module: 'm', function: 'f', typeArguments },
});
const typeOf = (target) => `${target}::m::T`;
const publish = (...dependencies) => ({ Publish: { modules: [], dependencies } });
const upgrade = (target, ...dependencies) => ({
  Upgrade: { modules: [], dependencies, package: target, ticket: { Result: 0 } },
});
const coin = (type) => ({ $Intent: { name: 'CoinWithBalance', data: { type, balance: '1' } } });
const TRANSFER = { TransferObjects: { objects: [{ GasCoin: true }], address: { Input: 0 } } };
const json = (commands, inputs = []) => JSON.stringify({ version: 2, inputs, commands });

function checked(grade) {
  const verdict = grade === 'unconfirmed' ? 'verified' : grade;
  const publisher = { verified: 'confirmed', unconfirmed: 'unconfirmed' }[grade] ?? null;
  const summary = { name: null, verdict, reason: null, publisher };
  return { state: 'package', summary, refreshing: false };
}

const FAULTS = {
  waiting: () => ({ state: 'waiting' }),
  unknown: () => ({ state: 'unknown', reason: 'network' }),
  missing: () => ({ state: 'not-package' }),
  unavailable: () => checked('unavailable'),
  refreshing: (answer) => ({ ...answer, stale: true, refreshing: answer.state === 'package' }),
  stale: (answer) => ({ ...answer, stale: true }),
  links: (answer) => answer,
  name: (answer) => answer,
};

/** `grades` and `links` go by ID, and `NAME` stands for `A`. A fault is `[kind, id]`. */
function explained(commands, { grades = {}, links = {}, faults = [] } = {}) {
  const down = { reason: 'network', problem: 'No answer.' };
  const has = (kind, id) => faults.some((it) => it[0] === kind && (!id || it[1] === id));
  const ofId = (id) =>
    faults
      .filter((fault) => fault[1] === id)
      .reduce((before, [kind]) => FAULTS[kind](before), checked(grades[id] ?? 'verified'));
  const read = IDS.filter((id) => !has('links', id));
  const unread = [...IDS.filter((id) => has('links', id)), ...(has('name') ? [NAME] : [])];
  const evidence = {
    ...bareEvidence('local', json(commands)),
    objects: read.map((id) => packageObject(id, undefined, [SUI, ...(links[id] ?? [])])),
    packageIds: has('name') ? {} : { [NAME]: A },
  };
  return explain(evidence, {
    ...NOTHING_ASKED,
    isLive: true,
    checks: Object.fromEntries(IDS.map((id) => [id, checkOfAnswer(ofId(id))])),
    parts: Object.fromEntries(unread.map((target) => [`code ${target}`, down])),
  });
}

const answer = (...given) => explained(...given).verdict;
const gradeOf = (...given) => answer(...given).grade;

describe('any transaction', () => {
  const id = fc.constantFrom(...IDS);
  const target = fc.oneof(id, id, id, fc.constantFrom(SUI, NAME));
  const type = fc.oneof({ weight: 9, arbitrary: target.map(typeOf) }, fc.constant('<'));
  const few = (of) => fc.array(of, { maxLength: 2 });
  const command = fc.oneof(
    { weight: 8, arbitrary: fc.tuple(target, few(type)).map(([it, types]) => call(it, ...types)) },
    few(target).map((dependencies) => publish(...dependencies)),
    fc.tuple(id, few(target)).map(([it, dependencies]) => upgrade(it, ...dependencies)),
    type.map(coin),
    fc.constantFrom(TRANSFER, { Teleport: {} }),
  );
  const grade = fc.oneof(
    { weight: 3, arbitrary: fc.constant('verified') },
    fc.constantFrom('failed', 'unavailable', 'unregistered', 'registered', 'unconfirmed'),
  );
  const byId = (value) => fc.record(Object.fromEntries(IDS.map((it) => [it, value])));
  const fault = fc.tuple(fc.constantFrom(...Object.keys(FAULTS)), id);
  const world = fc.record({ grades: byId(grade), links: byId(few(id)), faults: few(fault) });
  const commands = fc.array(command, { maxLength: 3 });
  const RUNS = { seed: 12, numRuns: 2000 };

  // Greener is later in GRADES. `system`, which the empty transaction has too, comes last: nothing
  // in it needs vouching for. So a first call to a verified package is a step down, to `verified`.
  const greenness = (it) => GRADES.indexOf(it);

  test('is no greener with one more command, wherever it stands', () => {
    const property = fc.property(commands, command, fc.nat(3), world, (...given) => {
      const [before, added, at, state] = given;
      expect(greenness(gradeOf(before.toSpliced(at, 0, added), state))).toBeLessThanOrEqual(
        greenness(gradeOf(before, state)),
      );
    });
    fc.assert(property, RUNS);
  });

  test('turns green only by calling a verified package', () => {
    const property = fc.property(commands, world, (all, state) => {
      if (gradeOf(all, state) !== 'verified') return;
      const called = all.flatMap((it) => it.MoveCall?.package ?? []).filter((it) => it !== SUI);
      const ids = called.map((it) => (it === NAME ? A : it));
      const run = [...ids, ...ids.flatMap((it) => state.links[it])];
      expect(new Set(run.map((it) => state.grades[it]))).toEqual(new Set(['verified']));
      expect(all.filter((it) => it.Publish ?? it.Upgrade ?? it.Teleport)).toEqual([]);
    });
    fc.assert(property, RUNS);
  });

  // A fault can hide a failure, so the three grades that say "do not rely on this" count as one.
  test('is no greener with one more fault', () => {
    const doubted = (it) => Math.max(greenness(it), greenness('pending'));
    const property = fc.property(commands, world, fault, (all, state, added) => {
      const after = gradeOf(all, { ...state, faults: [...state.faults, added] });
      expect(doubted(after)).toBeLessThanOrEqual(doubted(gradeOf(all, state)));
    });
    fc.assert(property, RUNS);
  });

  test('is never red for a fault alone', () => {
    const property = fc.property(commands, world, (all, state) => {
      if (gradeOf(all, state) !== 'failed') return;
      expect(gradeOf(all, { ...state, faults: [] })).toBe('failed');
    });
    fc.assert(property, RUNS);
  });
});

test.each([
  ['no command', [], {}, 'system'],
  ['a transfer', [TRANSFER], {}, 'system'],
  ['a call to a verified package', [call(A), call(SUI)], {}, 'verified'],
  ['a verified package in a type', [call(SUI, typeOf(A))], {}, 'system'],
  ['a coin with no name', [call(A, typeOf(B))], { grades: { [B]: 'unregistered' } }, 'verified'],
  ['a failed package in a type', [call(A, typeOf(B))], { grades: { [B]: 'failed' } }, 'failed'],
  ['a pending type', [call(A, typeOf(B))], { faults: [['waiting', B]] }, 'pending'],
  ['an unchecked type', [call(A, typeOf(B))], { faults: [['unknown', B]] }, 'unavailable'],
  ['an Upgrade of a verified package', [upgrade(A)], {}, 'registered'],
  [
    'an Upgrade of one with no name',
    [upgrade(A)],
    { grades: { [A]: 'unregistered' } },
    'unregistered',
  ],
  ['a Publish beside a verified call', [publish(), call(A)], {}, 'unregistered'],
  ['a Publish that links a failed name', [publish(NAME)], { grades: { [A]: 'failed' } }, 'failed'],
  ['a verdict that is being refreshed', [call(A)], { faults: [['refreshing', A]] }, 'pending'],
  ['a verdict whose refresh failed', [call(A)], { faults: [['stale', A]] }, 'unavailable'],
  ['an old failure', [call(A)], { grades: { [A]: 'failed' }, faults: [['stale', A]] }, 'failed'],
  ['an unread list of dependencies', [call(A)], { faults: [['links', A]] }, 'unavailable'],
  ['a name that is not resolved', [call(NAME)], { faults: [['name']] }, 'unavailable'],
  [
    'a failure beside a wait',
    [call(A), call(B)],
    { grades: { [B]: 'failed' }, faults: [['waiting', A]] },
    'failed',
  ],
])('%s', (_, commands, state, grade) => {
  expect(gradeOf(commands, state)).toBe(grade);
});

test.each(['failed', 'unavailable', 'unregistered', 'registered', 'unconfirmed'])(
  'a dependency that is %s decides, even where a type names it too',
  (grade) => {
    const state = { grades: { [B]: grade }, links: { [A]: [B] } };
    expect(answer([call(A, typeOf(B))], state).decidedBy).toContainEqual(
      expect.objectContaining({ grade, target: B, role: 'dependency' }),
    );
  },
);

test('an unconfirmed publisher keeps the verdict and exit status, and is not called verified', () => {
  const { verdict: given, review } = explained([call(A)], { grades: { [A]: 'unconfirmed' } });
  expect([given.grade, given.verdict]).toEqual(['unconfirmed', 'verified']);
  expect(exitStatus([given.verdict])).toBe(0);
  expect(review.headline).toBe(
    'This transaction uses signed code whose publisher is not confirmed: 0xa1.',
  );
});

test('a type that cannot be read leaves a transaction incomplete, wherever it stands', () => {
  const withdrawal = (Balance) => ({
    FundsWithdrawal: {
      reservation: { MaxAmountU64: '1' },
      typeArg: { Balance },
      withdrawFrom: { Sender: true },
    },
  });
  const completeWith = (type) =>
    [
      json([call(A, type)]),
      json([{ MakeMoveVec: { type, elements: [] } }]),
      json([coin(type)]),
      json([], [withdrawal(type)]),
    ].map((text) => outline(text).complete);
  const deep = `${'vector<'.repeat(128)}${typeOf(B)}${'>'.repeat(128)}`;
  for (const type of [`0x2::coin::Coin<${typeOf(B)}>;`, deep, 7])
    expect(completeWith(type)).toEqual([false, false, false, false]);
  expect(completeWith(typeOf(B))).toEqual([true, true, true, true]);
  expect(outline(json([coin('gas')])).complete).toBe(true);
});
