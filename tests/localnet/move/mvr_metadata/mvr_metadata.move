// The layouts of the Move Registry's metadata package.

module mvr_metadata::display {
    use std::string::String;

    public struct PackageDisplay has copy, drop, store {
        gradient_from: String,
        gradient_to: String,
        text_color: String,
        name: String,
        uri_encoded_name: String,
    }
}

module mvr_metadata::git {
    use std::string::String;

    public struct GitInfo has copy, drop, store { repository: String, path: String, tag: String }

    public fun new(repository: String, path: String, tag: String): GitInfo {
        GitInfo { repository, path, tag }
    }
}

module mvr_metadata::package_info {
    use mvr_metadata::git::GitInfo;
    use std::string::String;

    public struct PackageInfo has key {
        id: UID,
        display: mvr_metadata::display::PackageDisplay,
        upgrade_cap_id: ID,
        package_address: address,
        metadata: sui::vec_map::VecMap<String, String>,
        git_versioning: sui::table::Table<u64, GitInfo>,
    }

    public fun new(_cap: &mut sui::package::UpgradeCap, _ctx: &mut TxContext): PackageInfo { abort 0 }

    public fun transfer(info: PackageInfo, to: address) { transfer::transfer(info, to) }

    public fun set_metadata(_info: &mut PackageInfo, _key: String, _value: String) {}

    public fun unset_metadata(_info: &mut PackageInfo, _key: String) {}

    public fun set_git_versioning(_info: &mut PackageInfo, _version: u64, _git_info: GitInfo) {}

    public fun unset_git_versioning(_info: &mut PackageInfo, _version: u64): GitInfo { abort 0 }
}
