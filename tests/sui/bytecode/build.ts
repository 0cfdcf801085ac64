import { nameModules } from '../../../src/sui/bytecode/name-modules';
import { compile } from '../../localnet/build/compiler';
import { packageFiles } from '../../localnet/build/sources';

/** Compiles Move text under the named address `app`, and gives its modules by name. */
export async function build(...texts: string[]) {
  const modules = Object.fromEntries(texts.map((text, at) => [`file${at}.move`, text]));
  const dump = await compile(packageFiles({ name: 'app', modules }));
  return nameModules(dump.modules.map((text) => Buffer.from(text, 'base64')));
}

/** Uses every table of version 7, every form of operand, and each kind of declaration. */
export const EVERYTHING = `module app::shapes;

const WIDE: vector<u256> = vector[1, 0xffffffffffffffffffffffffffffffffff];

public enum Shape has copy, drop { Dot, Circle(u16), Box { width: u32, height: u128 } }
public enum Maybe<T> has drop { Nothing, Just(T) }
public struct Holder<phantom P, T: store + drop> has drop { item: T, count: u8 }
public struct Plain has drop { owner: address }

public fun area(shape: &Shape): u256 {
    match (shape) {
        Shape::Dot => 0x10000000000000000000000000000000000u256,
        Shape::Circle(radius) => (*radius + 7u16) as u256,
        Shape::Box { width, height } => ((*width + 9u32) as u256) * ((*height + 3u128) as u256),
    }
}

public(package) fun grow(shape: &mut Shape) {
    match (shape) { Shape::Circle(radius) => *radius = *radius << 1, _ => *shape = Shape::Dot }
}

public fun unwrap<T: drop>(maybe: Maybe<T>, other: T): (T, Maybe<u8>) {
    (match (maybe) { Maybe::Just(item) => item, Maybe::Nothing => other }, Maybe::Just(1))
}

public fun hold<T: store + drop>(item: T): u8 {
    let mut holder = Holder<Plain, T> { item, count: 1 };
    holder.count = holder.count ^ 2;
    let Holder { item: _, count } = holder;
    count
}

entry fun own(owner: address, flag: bool, _ctx: &mut TxContext) {
    let (plain, wide) = (Plain { owner }, WIDE);
    let (_, _) = unwrap(Maybe::Nothing, flag);
    assert!(plain.owner != @0x1 && vector[flag, true].length() < wide.length(), 5);
}
`;
