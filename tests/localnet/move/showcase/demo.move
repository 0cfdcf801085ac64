module showcase::demo;

/// The explorer prints a vector one item a line, which puts every verdict on one screen.
public struct Samples has key {
    id: UID,
    sample_packages: vector<ID>,
}
