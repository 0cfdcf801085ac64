module vault::vault;

use sui::balance::Balance;
use sui::coin::{Self, Coin};
use vault::version_control::VersionControl;

public struct Vault<phantom T> has key {
    id: UID,
    funds: Balance<T>,
    versions: VersionControl,
}

public struct Timelock has key {
    id: UID,
    cap: sui::package::UpgradeCap,
    delay_ms: u64,
}

public fun deposit<T>(vault: &mut Vault<T>, payment: Coin<T>): u64 {
    vault.funds.join(payment.into_balance())
}

public fun withdraw<T>(vault: &mut Vault<T>, amount: u64, ctx: &mut TxContext): Coin<T> {
    coin::take(&mut vault.funds, amount, ctx)
}

public fun lock(cap: sui::package::UpgradeCap, delay_ms: u64, ctx: &mut TxContext) {
    transfer::share_object(Timelock { id: object::new(ctx), cap, delay_ms })
}
