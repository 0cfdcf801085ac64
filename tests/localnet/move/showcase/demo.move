/// Names sample packages, so that one page of an explorer shows them side by side.
module showcase::demo;

use std::string::String;

public struct Samples has key {
    id: UID,
    original_and_its_copy: String,
    unconfirmed_publisher: ID,
}
