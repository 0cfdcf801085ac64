module fixed_math::bounds;

public fun clamp(mut value: u64, low: u64, high: u64): u64 {
    if (value < low) value = low;
    if (value > high) high else value
}
