module vault::version_control;

use std::ascii::String;
use sui::vec_set::VecSet;

public struct VersionControl has copy, drop, store {
    allowed_functions: vector<VecSet<String>>,
}

public fun latest_version(self: &VersionControl): u64 { self.allowed_functions.length() - 1 }
