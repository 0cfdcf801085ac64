import { describe, expect, test } from 'vitest';
import { shortId } from '../../src/sui/ids';
import { describeShared, sharedText } from '../support/shared';
import {
  add,
  APP,
  coinOf,
  explained,
  explainedFrom,
  ME,
  NFT,
  O,
  PACKAGE,
  referenceTo,
  sui,
  SUI,
  THEM,
  TIDE,
  ZERO,
} from './scene';

const pay =
  (amount, to = THEM) =>
  (tx) =>
    tx.transferObjects([tx.splitCoins(tx.gas, [amount])], to);
const send =
  (...ids) =>
  (tx) =>
    tx.transferObjects(ids, THEM);
const swap = (tx, call) => call('swap', [O.pool, tx.splitCoins(tx.gas, [sui(1)])]);
const inKiosk =
  (name, ...rest) =>
  (tx, call) =>
    call(`0x2::kiosk::${name}`, [O.kiosk, O.kioskCap, ...rest.map((it) => it(tx))], NFT);
const itemId = (tx) => tx.pure.id(O.otherNft);
const price = (amount) => (tx) => tx.pure.u64(amount);
const alias = (name, argument) => (tx, call) =>
  call(`0x2::address_alias::${name}`, [O.aliases, argument(tx)]);
const sponsoredBy = (owner, coin) => (tx) => {
  tx.setGasOwner(owner);
  tx.setGasPayment([referenceTo(coin)]);
};
const LIKE_MINE = `${ME.slice(0, 8)}${'7'.repeat(52)}${ME.slice(-6)}`;

describe('a warning is raised where', () => {
  test.each([
    ['the gas coin is sent', (tx) => tx.transferObjects([tx.gas], THEM), 'whole-balance'],
    [
      'the gas coin is lent',
      (tx, call) => call('change', [tx.gas], `0x2::coin::Coin<${SUI}>`),
      'whole-balance',
    ],
    [
      "the gas coin's whole value is split off",
      (tx, call) => pay(call('0x2::coin::value', [tx.gas], SUI))(tx),
      'whole-balance',
    ],
    [
      'the gas coin is merged into another, which is sent',
      (tx, call) => {
        const [part] = tx.splitCoins(tx.gas, [1]);
        const all = tx.splitCoins(tx.gas, [call('0x2::coin::value', [tx.gas], SUI)]);
        tx.mergeCoins(part, [all]);
        tx.transferObjects([part], THEM);
      },
      'whole-balance',
    ],
    ['49.5 of 50 SUI are sent', pay(sui(49.5)), 'most-of-balance', '49.5 of your 50 SUI'],
    ['all of another coin is sent', send(O.coin), 'most-of-balance', 'all of your 100'],
    [
      'most of it goes in small parts, to several addresses',
      (tx) => [THEM, APP.replace(/.$/, '0')].forEach((to) => pay(sui(24), to)(tx)),
      'most-of-balance',
      '48 of your 50 SUI',
    ],
    [
      "the signer's coin is merged into what a call gave, and that is sent",
      (tx, call) => {
        const out = call('swap', [O.pool, call('0x2::coin::zero', [], SUI)]);
        tx.mergeCoins(out, [O.coin]);
        tx.transferObjects([out], THEM);
      },
      ['most-of-balance', 'proceeds-elsewhere'],
    ],
    [
      'a coin is merged into a shared one',
      (tx) => tx.mergeCoins(O.sharedCoin, [tx.splitCoins(O.coin, [40])]),
      'open-to-anyone',
      'Anyone can take 40',
    ],
    [
      'a coin is joined to a shared one',
      (tx, call) => call('0x2::coin::join', [O.sharedCoin, tx.splitCoins(O.coin, [40])], TIDE),
      'open-to-anyone',
      'Anyone can take 40',
    ],
    [
      'an item is listed for nothing',
      inKiosk('list', itemId, price(0)),
      'open-to-anyone',
      /Nft.* for 0 SUI/,
    ],
    [
      'an item is placed and listed for next to nothing',
      inKiosk('place_and_list', (tx) => tx.object(O.nft), price(1)),
      'open-to-anyone',
    ],
    [
      'the right to buy an item for nothing is sent',
      (tx, call) => send(inKiosk('list_with_purchase_cap', itemId, price(0))(tx, call))(tx),
      ['open-to-anyone', 'capability'],
    ],
    [
      'SUI, another coin and two items are sent',
      (tx) => send(tx.splitCoins(tx.gas, [1]), tx.splitCoins(O.coin, [1]), O.nft, O.otherNft)(tx),
      'sweep',
    ],
    ["an app's own cap is sent", send(O.adminCap), 'capability', 'The AdminCap leaves'],
    [
      'a cap is made and sent',
      (tx, call) => send(call('grant', [O.adminCap]))(tx),
      'capability',
      'WithdrawCap',
    ],
    [
      'a cap goes to an address that a call picks',
      (tx, call) => tx.transferObjects([O.adminCap], call('pick')),
      'capability',
    ],
    [
      'a call takes a cap',
      (_, call) => call('take', [O.upgradeCap], '0x2::package::UpgradeCap'),
      'capability',
    ],
    [
      "a call that cannot be read gets one of Sui's caps",
      (_, call) => call(`${THEM}::m::f`, [O.upgradeCap]),
      'capability',
    ],
    [
      'a cap is destroyed',
      (_, call) => call('0x2::package::make_immutable', [O.upgradeCap]),
      'capability',
    ],
    ["a swap's output is sent", (tx, call) => send(swap(tx, call))(tx), 'proceeds-elsewhere'],
    [
      'a coin goes to its own package',
      (tx) => tx.transferObjects([tx.splitCoins(O.coin, [1])], APP),
      'unrecoverable',
    ],
    ['a coin goes to 0x0', pay(1, ZERO), 'unrecoverable'],
    [
      'a coin goes to an Ethereum address',
      pay(1, `0x${'d8da6bf2'.repeat(5)}`),
      'unrecoverable',
      'Ethereum',
    ],
    [
      'an item is frozen',
      (_, call) => call('0x2::transfer::public_freeze_object', [O.nft], NFT),
      'unrecoverable',
    ],
    [
      'the recipient starts and ends like the signer',
      pay(1, LIKE_MINE),
      'look-alike-recipient',
      LIKE_MINE,
    ],
    ['an alias is added', alias('add', (tx) => tx.pure.address(THEM)), 'account-handover', THEM],
    [
      'the aliases are replaced',
      alias('replace_all', (tx) => tx.pure.vector('address', [THEM])),
      'account-handover',
      `only ${THEM}`,
    ],
    [
      "the signer's own key is removed",
      alias('remove', (tx) => tx.pure.address(ME)),
      'gives-up-power',
      `Only ${THEM}`,
    ],
    [
      'upgrades are restricted',
      (_, call) => call('0x2::package::only_dep_upgrades', [O.upgradeCap]),
      'gives-up-power',
      'only change its dependencies',
    ],
    [
      'a coin is paused',
      (_, call) => call('0x2::coin::deny_list_v2_enable_global_pause', [O.pool, O.adminCap], TIDE),
      'pauses-coin',
      'TIDE',
    ],
    [
      'an allowance is made, with a name of 32 bytes',
      (tx, call) =>
        call('0x2::allowance::new', [tx.pure.string('x'.repeat(31)), tx.pure.address(THEM)]),
      'allowance',
      THEM,
    ],
    [
      "new code's cap is sent",
      (tx) => send(tx.publish({ modules: [], dependencies: [] }))(tx),
      ['capability', 'new-code'],
    ],
    ['the budget is over 10 SUI', (tx) => tx.setGasBudget(10e9 + 1), 'high-gas'],
  ])('%s', (_, build, codes, words = '') => {
    const said = explained(build);
    expect(said.codes).toEqual([codes].flat());
    expect(said.remarks).toMatch(words);
    expect(['warned', 'failed']).toContain(said.review.mark);
  });

  test.each([
    `0x2::coin::TreasuryCap<${TIDE}>`,
    `0x2::coin::DenyCap<${TIDE}>`,
    `0x2::coin::DenyCapV2<${TIDE}>`,
    `0x2::coin_registry::MetadataCap<${TIDE}>`,
    `0x2::transfer_policy::TransferPolicyCap<${NFT}>`,
    `0x2::token::TokenPolicyCap<${TIDE}>`,
    `0x2::display_registry::DisplayCap<${NFT}>`,
    `0x2::display::Display<${NFT}>`,
    '0x2::package::Publisher',
    '0x2::kiosk::KioskOwnerCap',
  ])('a %s is sent', (type) => {
    expect(explained(send(add(type, type))).codes).toEqual(['capability']);
  });

  test('the bytes alone say that a cap is sent', () => {
    const build = (tx, call) =>
      call(
        '0x2::transfer::public_transfer',
        [O.upgradeCap, tx.pure.address(THEM)],
        '0x2::package::UpgradeCap',
      );
    expect(explained(build, { objects: [] }).codes).toEqual(['capability']);
  });

  test('another sender is named, and the account is said either way', () => {
    const said = explained((tx) => tx.transferObjects([O.nft], THEM), { account: THEM });
    expect(said.codes).toEqual(['other-sender']);
    expect(said.sends).toMatchObject([{ from: ME, to: THEM }]);
    expect(said).toMatchObject({ settled: false, terms: expect.stringContaining(THEM) });
    expect(explained(pay(1)).terms).toContain(`Account: ${ME}`);
  });

  test('a drain names its recipient as the sender, and leaves the gas to the wallet', () => {
    const transaction = JSON.stringify({
      version: 2,
      sender: THEM,
      inputs: [{ Pure: { bytes: Buffer.from(THEM.slice(2), 'hex').toString('base64') } }],
      commands: [{ TransferObjects: { objects: [{ GasCoin: true }], address: { Input: 0 } } }],
    });
    expect(explained(() => {}, { transaction, account: ME }).codes).toContain('whole-balance');
  });

  test("the signer pays another's gas", () => {
    const build = (tx) => (tx.setSender(THEM), tx.setGasOwner(ME));
    expect(explained(build, { account: ME }).codes).toEqual(['pays-for-another']);
    expect(explained(build, { account: THEM }).codes).toEqual([]);
  });
});

describe('no warning is raised where', () => {
  test.each([
    ['a fifth of the balance is paid', pay(sui(10))],
    ['the gas coin goes home', (tx) => tx.transferObjects([tx.gas], ME)],
    ['a cap goes home', (tx) => tx.transferObjects([O.adminCap], ME)],
    ['one item is sent', send(O.nft)],
    ["a swap's output comes home", (tx, call) => tx.transferObjects([swap(tx, call)], ME)],
    [
      'one of two outputs is a fee',
      (tx, call) => {
        const [out, fee] = call('swap_with_fee', [O.pool, tx.splitCoins(tx.gas, [sui(1)])]);
        tx.transferObjects([out], ME);
        tx.transferObjects([fee], THEM);
      },
    ],
    ['a call borrows a cap', (_, call) => call('read', [O.adminCap], `${APP}::m::AdminCap`)],
    ['an item is listed at a price', inKiosk('list', itemId, price(sui(5)))],
    [
      'all the SUI is staked',
      (tx, call) =>
        call('0x3::sui_system::request_add_stake', [O.pool, tx.gas, tx.pure.address(THEM)]),
    ],
    [
      "a sponsor's budget is 20 SUI",
      (tx) => (sponsoredBy(THEM, O.theirGas)(tx), tx.setGasBudget(20e9)),
    ],
    [
      "the sponsor's gas coin is sent",
      (tx) => (sponsoredBy(THEM, O.theirGas)(tx), send(tx.gas)(tx)),
    ],
    ['the budget is 10 SUI', (tx) => tx.setGasBudget(10e9)],
    [
      "another package has a function named like Sui's",
      (_, call) => call(`${APP}::address_alias::add`),
    ],
  ])('%s', (_, build) => {
    expect(explained(build).codes).toEqual([]);
  });

  test('the coins that are sent are a small part of the balance', () => {
    expect(explained(send(O.coin), { balances: { [TIDE]: '5000' } }).codes).toEqual([]);
  });
});

describe('a notice says that', () => {
  test('500 SUI cannot be paid', () => {
    const said = explained(pay(sui(500)));
    expect(said.noticeCodes).toEqual(['cannot-pay']);
    expect(said.remarks).toContain('it needs 500 SUI');
  });

  test('an item is for sale, with its price', () => {
    expect(explained(inKiosk('list', itemId, price(sui(5)))).remarks).toMatch(/Nft.* for 5 SUI/);
  });

  test('an upgrade of a version that has been replaced would fail', () => {
    const build = (tx, call) => {
      const ticket = call('0x2::package::authorize_upgrade', [O.upgradeCap]);
      tx.upgrade({ modules: [], dependencies: [], package: APP, ticket });
    };
    const at = (latestVersion) => ({
      checks: { [APP]: { status: { state: 'unregistered' }, version: 1, latestVersion } },
    });
    expect(explained(build, {}, at(2)).noticeCodes).toContain('would-fail');
    expect(explained(build, {}, at(1)).noticeCodes).not.toContain('would-fail');
  });
});

describe('the first lines', () => {
  test.each([
    ['a payment', pay(sui(7)), `You send 7 SUI to ${THEM}`],
    [
      'a swap',
      (tx, call) => tx.transferObjects([swap(tx, call)], ME),
      /You put 1 SUI into .*\nYou get “TIDE”/,
    ],
    [
      'a swap whose output is merged into the gas coin',
      (tx, call) => tx.mergeCoins(tx.gas, [call('swap_back', [O.pool, O.coin])]),
      /You put 100 “TIDE”.*\nYou get SUI/,
    ],
    [
      'an order',
      (_, call) => call('order', [O.pool, O.account]),
      `${shortId(APP)} can change your Account`,
    ],
    [
      'a borrowed kiosk cap',
      (_, call) => call('claim', [O.kiosk, O.kioskCap]),
      'can take or sell what is in your kiosk',
    ],
    [
      "an item that is taken out of a kiosk for a stranger's function",
      (tx, call) => call('take', [inKiosk('take', itemId)(tx, call)], NFT),
      new RegExp(`You put .*Nft.* into ${shortId(APP)}`),
    ],
    [
      'a mint',
      (tx, call) =>
        call(
          '0x2::coin::mint_and_transfer',
          [O.treasury, tx.pure.u64(9), tx.pure.address(THEM)],
          TIDE,
        ),
      new RegExp(`9 “TIDE”.* to ${THEM}`),
    ],
    [
      'a token',
      (tx, call) => {
        const token = add('token', `0x2::token::Token<${TIDE}>`, [
          Uint8Array.of(6, 0, 0, 0, 0, 0, 0, 0),
        ]);
        call('0x2::token::transfer', [token, tx.pure.address(THEM)], TIDE);
      },
      new RegExp(`6 “TIDE”.* to ${THEM}`),
    ],
    [
      'the bridge',
      (tx, call) => {
        const to = tx.pure.vector('u8', Array(20).fill(0xab));
        call(
          '0xb::bridge::send_token',
          [O.pool, tx.pure.u8(10), to, tx.splitCoins(O.coin, [3])],
          TIDE,
        );
      },
      /You send 3 “TIDE”.* to 0x(ab){20} on Ethereum/,
    ],
    [
      'an upgrade',
      (tx, call) =>
        tx.upgrade({
          modules: [],
          dependencies: [],
          package: APP,
          ticket: call('0x2::package::authorize_upgrade', [O.upgradeCap]),
        }),
      `You upgrade ${shortId(APP)} to new code`,
    ],
    [
      'a part of a stake',
      (tx, call) => send(call('0x3::staking_pool::split', [O.stake, tx.pure.u64(sui(5))]))(tx),
      `You send a stake of 5 SUI to ${THEM}`,
    ],
    [
      'nothing',
      (tx) => tx.mergeCoins(O.coin, [tx.splitCoins(O.coin, [1])]),
      'Nothing leaves your wallet',
    ],
  ])('of %s', (_, build, words) => {
    expect(explained(build).lead).toMatch(words);
  });

  test("list a stranger's call that gets a kiosk's item under what it can reach", () => {
    const { reach } = explained((tx, call) =>
      call('take', [inKiosk('take', itemId)(tx, call)], NFT),
    );
    expect(reach.at(-1)).toMatchObject({ package: APP, objectId: O.otherNft, access: 'take' });
  });

  test('put the weightiest first, however much dust comes before it', () => {
    const large = coinOf('large', SUI, sui(9000));
    const { lead } = explained((tx) => {
      for (let at = 1; at <= 5; at++) pay(1, `0x${String(at).repeat(64)}`)(tx);
      send(O.nft, O.adminCap, large)(tx);
    });
    expect(lead.split('\n')[0]).toMatch(/AdminCap.*9,000 SUI.*Nft/);
  });

  test('never say that nothing leaves where unread code runs', () => {
    for (const objects of [[], [PACKAGE]]) {
      const said = explained((_, call) => call('pick'), { objects });
      expect(said.settled).toBe(false);
      expect(said.lead).not.toContain('Nothing leaves');
    }
  });

  test.each([
    ['SUI', /5 of a coin that is not the real SUI/],
    ['SUl', /not the real SUI/],
    ['usdc', /not the real USDC/],
    ['ЅUI', /not the real SUI/],
    ['SUI to you', /send 5 0x\w+…\w+::/],
  ])('never let a coin that calls itself %s read as the real one', (symbol, words) => {
    const coins = { [TIDE]: { symbol, name: symbol, decimals: 0 } };
    expect(explained((tx) => send(tx.splitCoins(O.coin, [5]))(tx), { coins }).lead).toMatch(words);
  });

  test('name the recipient of 43 objects before them', () => {
    const ids = Array.from({ length: 43 }, (_, at) => `0x${'1'.repeat(62)}${at + 10}`);
    const { lead, commands } = explained(send(...ids));
    expect(lead).toContain(`You send to ${THEM}: the object`);
    expect(commands[0].text.startsWith(`TransferObjects(to: ${THEM}, object:`)).toBe(true);
  });
});

describeShared('real unsigned transactions', () => {
  const read = (name, changes = {}) =>
    explainedFrom({
      transactionEvidenceVersion: 1,
      network: 'mainnet',
      transaction: sharedText('data/transactions', name),
      objects: [],
      ...changes,
    });

  test('sending the gas coin is a warning, and staking it is none', () => {
    const [sent, staked] = [read('send-all-sui.b64'), read('stake-all-sui.b64')];
    expect([sent.codes, staked.codes]).toEqual([['whole-balance'], []]);
    expect(sent.sends).toMatchObject([{ gasCoin: true, coinType: SUI, amount: null }]);
    expect(sent.gas.payment).toHaveLength(3);
    expect(staked.lead).toMatch(/You stake all the SUI in the gas coins with the validator 0x35f5/);
    expect(staked.reach).toMatchObject([
      { gasCoin: true, validator: expect.stringMatching(/^0x35f5/) },
    ]);
  });

  test("a sponsored one spends the sponsor's coins, and warns the sponsor alone", () => {
    const { gas, sends, codes } = read('sponsored.b64');
    expect(gas).toMatchObject({
      owner: expect.stringMatching(/^0x7729/),
      budget: '20000000',
      price: '1000',
    });
    expect(sends).toMatchObject(Array(2).fill({ from: gas.owner, amount: '100' }));
    expect(codes).toEqual([]);
    expect(read('sponsored.b64', { account: gas.owner }).codes).toEqual(['pays-for-another']);
  });

  test('a swap puts 1 SUI into a call, with no warning', () => {
    const { reach, codes } = read('aftermath-v1.json');
    expect(reach[0]).toMatchObject({ coinType: SUI, amount: '1000000000' });
    expect(codes).toEqual([]);
  });
});
