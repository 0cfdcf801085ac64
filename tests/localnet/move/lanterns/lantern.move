module lanterns::lantern;

use std::string::String;
use sui::url::{Self, Url};
use sui::vec_map::{Self, VecMap};

public struct Lantern has key, store {
    id: UID,
    name: String,
    description: String,
    url: Url,
    traits: VecMap<String, String>,
    edition: Option<u64>,
    metadata: vector<u8>,
}

public struct Ticket has key, store {
    id: UID,
    name: String,
    description: String,
    url: Url,
}

public fun mint(name: String, description: String, image: std::ascii::String, metadata: vector<u8>, ctx: &mut TxContext): Lantern {
    let (id, url) = (object::new(ctx), url::new_unsafe(image));
    Lantern { id, name, description, url, traits: vec_map::empty(), edition: option::none(), metadata }
}
