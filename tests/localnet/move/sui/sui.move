// A stand-in for the Sui framework: the real layouts and signatures. Nothing here is ever run.

module sui::tx_context {
    public struct TxContext has drop { sender: address }

    public fun sender(self: &TxContext): address { self.sender }
}

module sui::object {
    use sui::tx_context::TxContext;

    public struct ID has copy, drop, store { bytes: address }
    public struct UID has store { id: ID }

    public native fun new(ctx: &mut TxContext): UID;
    public native fun delete(id: UID);
    public native fun id<T: key>(obj: &T): ID;
}

module sui::transfer {
    public native fun transfer<T: key>(obj: T, recipient: address);
    public native fun public_transfer<T: key + store>(obj: T, recipient: address);
    public native fun share_object<T: key>(obj: T);
    public native fun public_share_object<T: key + store>(obj: T);
    public native fun public_freeze_object<T: key + store>(obj: T);
}

module sui::package {
    use sui::object::{ID, UID};

    public struct UpgradeCap has key, store { id: UID, package: ID, version: u64, policy: u8 }
    public struct UpgradeTicket { cap: ID, package: ID, policy: u8, digest: vector<u8> }
    public struct UpgradeReceipt { cap: ID, package: ID }

    public native fun authorize_upgrade(cap: &mut UpgradeCap, policy: u8, digest: vector<u8>): UpgradeTicket;
    public native fun commit_upgrade(cap: &mut UpgradeCap, receipt: UpgradeReceipt);
    public native fun only_additive_upgrades(cap: &mut UpgradeCap);
    public native fun only_dep_upgrades(cap: &mut UpgradeCap);
    public native fun make_immutable(cap: UpgradeCap);
}

module sui::balance {
    public struct Balance<phantom T> has store { value: u64 }
    public struct Supply<phantom T> has store { value: u64 }

    public fun value<T>(self: &Balance<T>): u64 { self.value }

    public native fun zero<T>(): Balance<T>;
    public native fun join<T>(self: &mut Balance<T>, balance: Balance<T>): u64;
}

module sui::coin {
    use sui::object::UID;
    use sui::tx_context::TxContext;
    use sui::balance::Balance;

    public struct Coin<phantom T> has key, store { id: UID, balance: Balance<T> }
    public struct CoinMetadata<phantom T> has key, store {
        id: UID,
        decimals: u8,
        name: std::string::String,
        symbol: std::ascii::String,
        description: std::string::String,
        icon_url: Option<sui::url::Url>,
    }
    public struct TreasuryCap<phantom T> has key, store { id: UID, total_supply: sui::balance::Supply<T> }
    public struct DenyCap<phantom T> has key, store { id: UID }
    public struct DenyCapV2<phantom T> has key, store { id: UID, allow_global_pause: bool }
    public struct RegulatedCoinMetadata<phantom T> has key {
        id: UID,
        coin_metadata_object: sui::object::ID,
        deny_cap_object: sui::object::ID,
    }

    public fun value<T>(self: &Coin<T>): u64 { self.balance.value() }

    public native fun into_balance<T>(coin: Coin<T>): Balance<T>;
    public native fun take<T>(balance: &mut Balance<T>, value: u64, ctx: &mut TxContext): Coin<T>;
}

module sui::coin_registry {
    use sui::balance::Supply;
    use sui::object::{ID, UID};
    use std::string::String;

    public struct MetadataCap<phantom T> has key, store { id: UID }
    public struct ExtraField(std::type_name::TypeName, vector<u8>) has store;
    public struct Currency<phantom T> has key {
        id: UID,
        decimals: u8,
        name: String,
        symbol: String,
        description: String,
        icon_url: String,
        supply: Option<SupplyState<T>>,
        regulated: RegulatedState,
        treasury_cap_id: Option<ID>,
        metadata_cap_id: MetadataCapState,
        extra_fields: sui::vec_map::VecMap<String, ExtraField>,
    }
    public enum SupplyState<phantom T> has store { Fixed(Supply<T>), BurnOnly(Supply<T>), Unknown }
    public enum RegulatedState has copy, drop, store {
        Regulated { cap: ID, allow_global_pause: Option<bool>, variant: u8 },
        Unregulated,
        Unknown,
    }
    public enum MetadataCapState has copy, drop, store { Claimed(ID), Unclaimed, Deleted }
}

module sui::address_alias {
    public struct AddressAliases has key { id: sui::object::UID, aliases: sui::vec_set::VecSet<address> }
}

module sui::kiosk {
    use sui::object::{ID, UID};

    public struct Kiosk has key, store {
        id: UID,
        profits: sui::balance::Balance<sui::sui::SUI>,
        owner: address,
        item_count: u32,
        allow_extensions: bool,
    }
    public struct KioskOwnerCap has key, store { id: UID, `for`: ID }
}

module sui::sui {
    public struct SUI has drop {}
}

module sui::clock {
    use sui::object::UID;

    public struct Clock has key { id: UID, timestamp_ms: u64 }

    public fun timestamp_ms(clock: &Clock): u64 { clock.timestamp_ms }
}

module sui::url {
    public struct Url has copy, drop, store { url: std::ascii::String }

    public fun new_unsafe(url: std::ascii::String): Url { Url { url } }
}

module sui::vec_map {
    public struct VecMap<K: copy, V> has copy, drop, store { contents: vector<Entry<K, V>> }
    public struct Entry<K: copy, V> has copy, drop, store { key: K, value: V }

    public fun empty<K: copy, V>(): VecMap<K, V> { VecMap { contents: vector[] } }
}

module sui::vec_set {
    public struct VecSet<K: copy + drop> has copy, drop, store { contents: vector<K> }
}

module sui::table {
    use sui::object::UID;

    public struct Table<phantom K: copy + drop + store, phantom V: store> has key, store {
        id: UID,
        size: u64,
    }
}

module sui::dynamic_field {
    use sui::object::UID;

    public struct Field<Name: copy + drop + store, Value: store> has key {
        id: UID,
        name: Name,
        value: Value,
    }
}

module sui::display {
    use sui::object::UID;
    use std::string::String;

    public struct Display<phantom T: key> has key, store {
        id: UID,
        fields: sui::vec_map::VecMap<String, String>,
        version: u16,
    }
}

module sui::display_registry {
    use sui::object::{ID, UID};
    use std::string::String;

    public struct Display<phantom T> has key {
        id: UID,
        fields: sui::vec_map::VecMap<String, String>,
        cap_id: Option<ID>,
    }
}
