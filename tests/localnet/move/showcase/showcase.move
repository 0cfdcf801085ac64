module showcase::showcase;

/// The explorer draws each field on a row of its own, which puts every verdict on one page.
public struct SamplePackages has key {
    id: UID,
    signed_release: address,
    signed_for_other_bytes: address,
    name_only: address,
    nameless_copy: address,
    sui_framework: address,
    pruned_by_the_node: address,
    older_signed_release: address,
    with_dependencies: address,
    borrowed_provenance: address,
}
