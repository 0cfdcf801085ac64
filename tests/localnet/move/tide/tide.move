module tide::tide;

public struct TIDE has drop {}

public fun decimals(): u8 { 6 }
