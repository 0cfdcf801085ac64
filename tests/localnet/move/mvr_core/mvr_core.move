// The layouts of the Move Registry's core package.

module mvr_core::name {
    use std::string::String;

    public struct Domain has copy, drop, store { labels: vector<String> }
    public struct Name has copy, drop, store { org: Domain, app: vector<String> }
}

module mvr_core::app_info {
    public struct AppInfo has copy, drop, store {
        package_info_id: Option<ID>,
        package_address: Option<address>,
        upgrade_cap_id: Option<ID>,
    }
}

module mvr_core::app_record {
    use mvr_core::app_info::AppInfo;
    use std::string::String;
    use sui::vec_map::VecMap;

    public struct AppRecord has store {
        app_cap_id: ID,
        ns_nft_id: ID,
        app_info: Option<AppInfo>,
        networks: VecMap<String, AppInfo>,
        metadata: VecMap<String, String>,
        storage: UID,
    }
}

module mvr_core::move_registry {
    use std::string::String;

    public struct MoveRegistry has key {
        id: UID,
        registry: sui::table::Table<mvr_core::name::Name, mvr_core::app_record::AppRecord>,
        version: u8,
    }

    public fun register(_registry: &mut MoveRegistry, _name: String) {}

    public fun set_metadata(_registry: &mut MoveRegistry, _key: String, _value: String) {}
}
