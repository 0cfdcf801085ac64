module sui_system::sui_system;

public struct SuiSystemState has key { id: UID, version: u64 }

public fun version(self: &SuiSystemState): u64 { self.version }
