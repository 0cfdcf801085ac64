import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { readChain } from '../../src/explain/chain/chain';
import { follow } from '../../src/explain/ledger/follow';
import { BALANCES, programs, programsWithoutCalls, run } from './programs';
import { APP, evidenceOf, explainedFrom, ME, SUI, THEM, TIDE } from './scene';

const RUNS = { numRuns: Number(process.env.PROPERTY_RUNS ?? 300) };
const sum = (amounts) => amounts.reduce((all, it) => all + BigInt(it), 0n);
const typeOf = (moved) => moved.coinType ?? moved.type;

function ran(program) {
  const { build, ends } = run(program);
  const evidence = evidenceOf(build, { balances: BALANCES });
  return { ends, evidence, said: explainedFrom(evidence) };
}

test('without calls, each address gets exactly what the explanation says, and it is settled', () => {
  const holds = (program) => {
    const { ends, said } = ran(program);
    for (const [to, named] of [
      [THEM, THEM],
      ['anyone', null],
    ]) {
      for (const type of [SUI, TIDE]) {
        const sent = said.sends.filter((it) => it.to === named && it.coinType === type);
        const got = ends.filter((it) => it.to === to && it.type === type);
        expect(sum(sent.map((it) => it.amount ?? it.beforeFee))).toBe(
          sum(got.map((it) => it.amount)),
        );
      }
    }
    expect(said).toMatchObject({ settled: true, unread: [] });
    const isLoss = ends.some(({ to, amount }) => amount > 0n && ![ME, 'stays'].includes(to));
    if (isLoss) expect(said.lead).not.toContain('Nothing leaves');
  };
  fc.assert(fc.property(programsWithoutCalls, holds), RUNS);
});

test('all that goes in is kept, sent or handed to named code', () => {
  const holds = (program) => {
    const { ends, evidence, said } = ran(program);
    const { ledger } = follow(readChain(evidence));
    for (const held of ledger.holdings) {
      let last = held;
      while (last.mergedInto) last = last.mergedInto;
      expect(ledger.endOf(held) !== null || last.isInput).toBe(true);
    }
    const listed = {
      [THEM]: said.sends.filter(({ to }) => to === THEM),
      anyone: said.sends.filter(({ to }) => to === null),
      [APP]: said.reach.filter((it) => it.package === APP && it.access !== 'read'),
    };
    for (const [to, moved] of Object.entries(listed)) {
      for (const type of new Set(ends.map((it) => it.type))) {
        const lost = sum(ends.filter((it) => it.to === to && it.type === type).map((it) => it.own));
        const amounts = moved
          .filter((it) => typeOf(it) === type)
          .map((it) => (it.isCoin ? (it.amount ?? it.beforeFee) : 1));
        if (!amounts.includes(null)) expect(sum(amounts)).toBeGreaterThanOrEqual(lost);
        else expect(said.settled).toBe(false);
      }
    }
  };
  fc.assert(fc.property(programs, holds), RUNS);
});

test('what a call returns is followed to where it ends', () => {
  const holds = (program) => {
    const { ends, said } = ran(program);
    for (const { to, type, returnedBy } of ends.filter((it) => it.returnedBy !== undefined)) {
      const moved = to === APP ? said.reach : said.sends.filter((it) => (it.to ?? 'anyone') === to);
      expect(moved).toContainEqual(
        expect.objectContaining({ coinType: type, dependsOn: returnedBy }),
      );
    }
  };
  fc.assert(fc.property(programs, holds), RUNS);
});

const VERIFIED = { checks: { [APP]: { status: { state: 'verified', publisher: 'confirmed' } } } };
const GREEN = ['verified', 'system', null];

test('taking evidence away never makes an answer calmer or greener', () => {
  const kept = fc.array(fc.boolean(), { minLength: 16, maxLength: 16 });
  const holds = (program, keeps) => {
    const { evidence } = ran(program);
    const [hasBalances, hasCoins, hasCheck, ...hasObject] = keeps;
    const full = explainedFrom(evidence, VERIFIED);
    const less = explainedFrom(
      {
        ...evidence,
        objects: evidence.objects.filter((_, at) => hasObject[at]),
        balances: hasBalances ? evidence.balances : undefined,
        coins: hasCoins ? evidence.coins : undefined,
      },
      hasCheck ? VERIFIED : {},
    );
    const isCalm = ({ warnings, unread }) => warnings.length + unread.length === 0;
    if (isCalm(less)) expect(full.codes).toEqual([]);
    if (less.settled) expect(full.settled).toBe(true);
    if (GREEN.includes(less.review.mark)) expect(GREEN).toContain(full.review.mark);
    if (less.verdict.grade === 'verified') expect(full.verdict.grade).toBe('verified');
    if (less.lead.includes('Nothing leaves')) expect(full.lead).toContain('Nothing leaves');
  };
  fc.assert(fc.property(programs, kept, holds), { numRuns: RUNS.numRuns * 2 });
});
