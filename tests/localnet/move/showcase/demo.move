/// Names the sample packages, so that one page of an explorer shows them all.
module showcase::demo;

public struct Samples has key {
    id: UID,
    original: ID,
    copy_by_a_stranger: ID,
    signed_but_unconfirmed: ID,
    real_mainnet_package: Option<ID>,
    signed_for_other_code: ID,
    no_provenance: ID,
    no_name: ID,
    transaction_pruned: ID,
    part_of_sui: ID,
    with_a_failed_dependency: ID,
}
