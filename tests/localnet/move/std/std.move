// A stand-in for the standard library: the real layouts, and only the functions the samples call.

#[defines_primitive(vector)]
module std::vector {
    #[bytecode_instruction]
    public native fun length<Element>(v: &vector<Element>): u64;

    #[bytecode_instruction]
    public native fun push_back<Element>(v: &mut vector<Element>, e: Element);
}

module std::option {
    public struct Option<Element> has copy, drop, store { vec: vector<Element> }

    public fun none<Element>(): Option<Element> { Option { vec: vector[] } }

    public fun some<Element>(e: Element): Option<Element> { Option { vec: vector[e] } }

    public fun is_some<Element>(t: &Option<Element>): bool { t.vec.length() > 0 }
}

module std::ascii {
    public struct String has copy, drop, store { bytes: vector<u8> }

    public fun string(bytes: vector<u8>): String { String { bytes } }
}

module std::string {
    public struct String has copy, drop, store { bytes: vector<u8> }

    public fun utf8(bytes: vector<u8>): String { String { bytes } }
}

module std::type_name {
    public struct TypeName has copy, drop, store { name: std::ascii::String }
}
