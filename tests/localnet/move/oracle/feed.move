module oracle::feed;

public struct Feed has key {
    id: UID,
    price: u64,
}

public fun price(feed: &Feed): u64 { feed.price }

public fun update(feed: &mut Feed, price: u64) { feed.price = price; }
