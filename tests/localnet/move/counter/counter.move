module counter::counter;

const STEP: u64 = 1;

public struct Counter has key, store {
    id: UID,
    value: u64,
}

public fun create(ctx: &mut TxContext) {
    transfer::share_object(Counter { id: object::new(ctx), value: 0 })
}

public fun increment(counter: &mut Counter) {
    counter.value = counter.value + STEP;
}

public fun set(counter: &mut Counter, value: u64) {
    counter.value = value;
}
