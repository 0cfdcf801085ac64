module fixed_math::fixed;

public fun mul_div(value: u64, numerator: u64, denominator: u64): u64 {
    ((value as u128) * (numerator as u128) / (denominator as u128)) as u64
}
