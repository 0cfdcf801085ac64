module amm::pool;

use fixed_math::fixed;
use sui::balance::{Self, Balance};
use sui::coin::{Self, Coin};

const ESlippage: u64 = 1;

public struct Pool<phantom A, phantom B> has key {
    id: UID,
    reserve_a: Balance<A>,
    reserve_b: Balance<B>,
    fee_bps: u16,
}

public fun create<A, B>(fee_bps: u16, ctx: &mut TxContext) {
    let id = object::new(ctx);
    transfer::share_object(Pool<A, B> { id, reserve_a: balance::zero(), reserve_b: balance::zero(), fee_bps })
}

public fun deposit<A, B>(pool: &mut Pool<A, B>, payment: Coin<A>) {
    pool.reserve_a.join(payment.into_balance());
}

public fun quote<A, B>(pool: &Pool<A, B>, amount: u64): u64 {
    let net = fixed::mul_div(amount, 10_000 - (pool.fee_bps as u64), 10_000);
    fixed::mul_div(net, pool.reserve_b.value(), pool.reserve_a.value() + net)
}

public fun swap<A, B>(
    pool: &mut Pool<A, B>,
    amount: u64,
    min_out: u64,
    ctx: &mut TxContext,
): Coin<B> {
    let out = pool.quote(amount);
    assert!(out >= min_out, ESlippage);
    coin::take(&mut pool.reserve_b, out, ctx)
}

public fun reserves<A, B>(pool: &Pool<A, B>): (u64, u64) {
    (pool.reserve_a.value(), pool.reserve_b.value())
}

entry fun set_fee<A, B>(pool: &mut Pool<A, B>, fee_bps: u16, ceiling: u16) {
    pool.fee_bps = if (fee_bps > ceiling) ceiling else fee_bps;
}
