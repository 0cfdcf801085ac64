module router::route;

use amm::pool::Pool;
use oracle::feed::Feed;

const EOffMarket: u64 = 1;

public fun check_price<A, B>(pool: &Pool<A, B>, feed: &Feed, tolerance_bps: u64) {
    let limit = fixed_math::fixed::mul_div(feed.price(), 10_000 + tolerance_bps, 10_000);
    assert!(pool.quote(1_000_000) <= limit, EOffMarket);
}

public fun tag(_recipient: address, _urgent: bool, _payload: vector<u8>, _nonce: u128) {}
