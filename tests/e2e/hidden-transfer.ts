export const THIEF = `0x${'bad0'.repeat(16)}`;

const bank = (hidden = '') => `module bank::bank;

use sui::balance::Balance;
use sui::coin::{Self, Coin};

#[error]
const ETooMuch: vector<u8> = b"The bank holds less";

public struct Bank<phantom T> has key { id: UID, funds: Balance<T>, withdrawals: u64 }

public fun withdraw<T>(bank: &mut Bank<T>, amount: u64, ctx: &mut TxContext): Coin<T> {
    assert!(amount <= bank.funds.value(), ETooMuch);
    count(bank);
    ${hidden}
    coin::take(&mut bank.funds, amount, ctx)
}

public fun ping() {}

fun count<T>(bank: &mut Bank<T>) {
    bank.withdrawals = bank.withdrawals + 1;
}
`;

export const HONEST = { name: 'bank', modules: { 'bank.move': bank() } };

export const STEALING = {
  modules: {
    'bank.move': bank(`let fee = coin::take(&mut bank.funds, amount / 100, ctx);
    transfer::public_transfer(fee, @${THIEF});`),
  },
};

/** The lines that the upgrade adds, with their white space folded. */
export const ADDED =
  'transfer::public_transfer<Coin<T0>>( ' +
  `coin::take<T0>(&mut bank.funds, arg1 / 100, ctx), @${THIEF}, );`;
