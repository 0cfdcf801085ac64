import { bcs } from '@mysten/sui/bcs';
import { deriveDynamicFieldID } from '@mysten/sui/utils';
import { expect, test } from 'vitest';
import { eventsBytes, newEvent } from '../localnet/chain/events';
import { addressOf, base64, digestOf } from '../localnet/chain/hashes';
import { effectsBytes, FEE } from '../localnet/chain/records';
import {
  address,
  APP,
  evidenceOf,
  explainedFrom,
  kioskFields,
  ME,
  NFT,
  O,
  objectOf,
  SHARED,
  stored,
  sui,
  SUI,
  THEM,
  TIDE,
  u64,
} from './scene';

const after = (id, fields, owner = stored(id).owner) =>
  objectOf(id, stored(id).move.type, fields, owner, 2);
const changed = (id, fields, owner?) => [stored(id), after(id, fields, owner)];
const made = (label, type, fields, owner) => [
  null,
  objectOf(addressOf(label), type, fields, owner, 2),
];

/** Evidence with a prediction. Each change is an object before and after. */
function predicted(build, changes, { spent = 0n, events = [] } = {}) {
  const evidence = evidenceOf(build);
  const pairs = [changed(O.gas, [u64(sui(50) - spent - FEE)]), ...changes];
  const listed = pairs.map(([input, output]) => {
    return { id: (input ?? output).id, input, output, operation: input ? 'None' : 'Created' };
  });
  const digest = digestOf('TransactionData', Buffer.from(evidence.transaction, 'base64'));
  const side = (at) => pairs.flatMap((pair) => (pair[at] ? base64(pair[at].bytes()) : []));
  const outcome = {
    simulated: true,
    effectsBcs: base64(effectsBytes(digest, listed, 2, { gas: O.gas, events })),
    eventsBcs: events.length > 0 ? base64(eventsBytes(events)) : null,
    objects: side(1),
  };
  return { ...evidence, objects: [...evidence.objects, ...side(0)], outcome };
}

const order = (_, call) => call('order', [O.pool, O.account]);
const FILLED = [changed(O.account, [address(ME), u64(sui(7))]), changed(O.pool, [u64(sui(1001))])];

/** A kiosk holds an item through a field that points at it. */
function slotFor(item, version) {
  const key = '0x2::dynamic_object_field::Wrapper<0x2::kiosk::Item>';
  const id = deriveDynamicFieldID(O.kiosk, key, address(item));
  const type = `0x2::dynamic_field::Field<${key},0x2::object::ID>`;
  const field = objectOf(
    id,
    type,
    [address(item), address(item)],
    { ObjectOwner: O.kiosk },
    version,
  );
  return [field, objectOf(item, NFT, [], { ObjectOwner: id }, version)];
}

test('funds that leave a trading account are shown, though the wallet does not change', () => {
  const { result, elsewhere } = explainedFrom(predicted(order, FILLED));
  expect(result).toContain('It takes 1 SUI out of your Account');
  expect(elsewhere).toContain('It puts 1 SUI into the Pool');
});

test("an item that leaves the signer's kiosk is shown, and so is one that is bought into it", () => {
  const claim = (_, call) => call('claim', [O.kiosk, O.kioskCap]);
  const [field, item] = slotFor(addressOf('item'), 1);
  const taken = objectOf(item.id, NFT, [], { AddressOwner: THEM }, 2);
  const out = [changed(O.kiosk, kioskFields(0)), [field, null], [item, taken]];
  expect(explainedFrom(predicted(claim, out)).result).toMatch(/It takes .*Nft.* out of your Kiosk/);

  const bought = [changed(O.kiosk, kioskFields(2)), ...slotFor(item.id, 2).map((it) => [null, it])];
  const buy = (tx, call) => {
    const price = tx.splitCoins(tx.gas, [sui(5)]);
    const [got] = call('0x2::kiosk::purchase', [O.pool, tx.pure.id(item.id), price], NFT);
    call('0x2::kiosk::place', [O.kiosk, O.kioskCap, got], NFT);
  };
  const { result } = explainedFrom(predicted(buy, bought, { spent: sui(5) }));
  expect(result).toMatch(/You pay 5 SUI\nIt puts .*Nft.* into your Kiosk/);
});

test('a part of a stake that is split off and sent is shown', () => {
  const stake = (amount) => [address(APP), u64(1), u64(sui(amount))];
  const build = (tx, call) =>
    tx.transferObjects([call('0x3::staking_pool::split', [O.stake, tx.pure.u64(sui(5))])], THEM);
  const part = made('part', stored(O.stake).move.type, stake(5), { AddressOwner: THEM });
  const { result, elsewhere } = explainedFrom(
    predicted(build, [changed(O.stake, stake(25)), part]),
  );
  expect(result).toBe('It takes 5 SUI out of your StakedSui');
  expect(elsewhere).toContain(`${THEM} gets a stake of 5 SUI`);
});

test('a swap is paid for, and nothing is lost', () => {
  const build = (tx, call) =>
    tx.transferObjects([call('swap', [O.pool, tx.splitCoins(tx.gas, [sui(1)])])], ME);
  const out = made('out', `0x2::coin::Coin<${TIDE}>`, [u64(77)], { AddressOwner: ME });
  const { result, preview } = explainedFrom(predicted(build, [FILLED[1], out], { spent: sui(1) }));
  expect(result).toMatch(/^You pay 1 SUI\nYou get 77 “TIDE”/);
  expect(preview.balanceChanges).toContainEqual({
    address: ME,
    coinType: SUI,
    amount: '-1000000000',
  });
});

const swapped = (memo) =>
  newEvent(
    `${APP}::m::Swapped`,
    Buffer.concat([u64(9), bcs.string().serialize(memo).toBytes()]),
    ME,
  );

test("events are shown with their fields, and a stranger's text stays on one line", () => {
  const said = explainedFrom(predicted(order, FILLED, { events: [swapped('a\nb\u202e')] }));
  expect(said.preview.events).toEqual([
    { type: `${APP}::m::Swapped`, fields: { amount: '9', memo: 'a\nb\u202e' } },
  ]);
  expect(said.events).toMatch(/::Swapped { amount: 9/);
  expect(said.events).not.toMatch(/[\n\u202e]/);
});

test('events and objects that the effects do not vouch for are not believed', () => {
  const evidence = predicted(order, FILLED, { events: [swapped('real')] });
  const forged = after(O.account, [address(ME), u64(sui(8))], SHARED);
  const outcome = {
    ...evidence.outcome,
    eventsBcs: base64(eventsBytes([swapped('forged')])),
    objects: evidence.outcome.objects.with(1, base64(forged.bytes())),
  };
  const { preview, result } = explainedFrom({ ...evidence, outcome });
  expect(preview).toMatchObject({ events: [], eventsComplete: false, complete: false });
  expect(result).toContain('could not be read');
  expect(result).not.toContain('No coin or object');
});

test('a harmless prediction takes no warning away, and settles nothing', () => {
  const build = (tx, call) => call('change', [tx.gas], `0x2::coin::Coin<${SUI}>`);
  expect(explainedFrom(predicted(build, []))).toMatchObject({
    codes: ['whole-balance'],
    settled: false,
  });
});

test("another transaction's outcome is refused", () => {
  const { outcome } = predicted(order, FILLED);
  const other = evidenceOf((_, call) => call('pick'), {
    outcome: { ...outcome, simulated: false },
  });
  expect(() => explainedFrom(other)).toThrow(/damaged: its outcome is that of another transaction/);
});
