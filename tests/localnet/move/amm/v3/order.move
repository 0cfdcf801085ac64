module amm::order;

use amm::pool::Pool;
use fixed_math::bounds;
use std::string::String;

public enum Side has copy, drop, store {
    Buy,
    Sell { limit: u64 },
}

public struct Order has key, store {
    id: UID,
    pool: ID,
    side: Side,
    sizes: vector<u64>,
    expiry: Option<u64>,
    memo: String,
}

public fun buy(): Side { Side::Buy }

public fun sell(mut limit: u64, ceiling: u64): Side {
    limit = bounds::clamp(limit, 1, ceiling);
    Side::Sell { limit }
}

public fun place<A, B>(
    pool: &Pool<A, B>,
    side: Side,
    sizes: vector<u64>,
    expiry: Option<u64>,
    memo: String,
    ctx: &mut TxContext,
): Order {
    Order { id: object::new(ctx), pool: object::id(pool), side, sizes, expiry, memo }
}

public(package) fun is_buy(order: &Order): bool {
    match (order.side) {
        Side::Buy => true,
        Side::Sell { .. } => false,
    }
}

#[test_only]
public fun memo_for_testing(order: &Order): String { order.memo }
