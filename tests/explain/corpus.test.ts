import { expect, test } from 'vitest';
import { parseEvidenceFile, transactionEvidenceText } from '../../src/explain/evidence';
import { corpusFiles } from '../support/corpus';
import { describeShared } from '../support/shared';
import { explainedFrom } from './scene';

describeShared('206 real mainnet transactions', () => {
  const all = corpusFiles().map((file) => {
    const evidence = parseEvidenceFile(file);
    const before = explainedFrom({ ...evidence, outcome: null });
    return { evidence, before, after: explainedFrom(evidence) };
  });

  test('are all followed, with every changed object and event accounted for', () => {
    expect(all).toHaveLength(206);
    for (const { before, after } of all) {
      expect(before.followed).toBe(true);
      expect(after.effects).toMatchObject({ complete: true, eventsComplete: true });
    }
  });

  test('seldom get a warning', () => {
    const warned = all.filter(({ before }) => before.codes.length > 0);
    expect(
      warned.map(({ before }) => `${before.digest.slice(0, 8)} ${before.codes}`).sort(),
    ).toEqual(
      [
        // Each sends its gas coin to another address.
        '7bqYJVBc whole-balance',
        'FPp31P4j whole-balance',
        // The evidence lacks the function that gets its UpgradeCap, and that only borrows it.
        'HYtg4pZC capability',
        // It lends the gas coin to an oracle, which takes 1 MIST and could take all.
        '7PtuNDRg whole-balance',
        // Each has a budget of 15 SUI.
        'Ge8KwKwP high-gas',
        'CeLN59Jk high-gas',
        // It sends a whole coin, and the evidence has no balance.
        'G263PDkT most-of-balance',
        'C2L7ChM9 new-code',
      ].sort(),
    );
  });

  test('are settled only where their real effects show no other loss', () => {
    const settled = all.filter(({ before }) => before.settled);
    expect(settled.length).toBeGreaterThan(0);
    for (const { before, after } of settled) {
      const { signer, sends, reach } = before;
      const { balanceChanges, objectChanges, heldChanges } = after.effects;
      const leaving = [...sends.filter(({ to }) => to !== signer), ...reach];
      for (const { coinType, amount } of balanceChanges.filter((it) => it.address === signer)) {
        const said = leaving
          .filter((it) => it.coinType === coinType)
          .reduce((sum, it) => sum + BigInt(it.amount ?? it.beforeFee), 0n);
        expect(said).toBeGreaterThanOrEqual(-BigInt(amount));
      }
      for (const { objectId } of objectChanges.filter(({ from }) => from === signer))
        expect(leaving.map((it) => it.objectId)).toContain(objectId);
      const taken = heldChanges
        .flatMap(({ funds }) => funds)
        .filter(({ amount }) => amount[0] === '-');
      if (reach.length === 0) expect(taken).toEqual([]);
    }
  });

  test('never say that nothing leaves of an order on DeepBook', () => {
    const orders = all.filter(({ before }) =>
      before.commands.some(({ text }) => /^pool::place_(limit|market)_order/.test(text)),
    );
    expect(orders.length).toBeGreaterThan(0);
    for (const { before } of orders) expect(before.lead).toMatch(/can change .*BalanceManager/);
  });

  test('show the SUI that a filled order took out of its BalanceManager', () => {
    const { before, after } = all.find((it) => it.before.digest.startsWith('D2YQEZ6D'));
    expect(before.lead).toContain('DeepBook can change your BalanceManager');
    expect(after.result).toContain("It takes 1.0001375 SUI out of the sender's BalanceManager");
    expect(after.effects.events.map(({ type }) => type.split('::').at(-1))).toContain(
      'OrderFilled',
    );
  });

  test('read the same once they are saved and opened again', () => {
    for (const { evidence } of all)
      expect(parseEvidenceFile(transactionEvidenceText(evidence))).toEqual(evidence);
  });
});
