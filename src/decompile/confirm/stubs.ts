import type { MoveModule } from '../../sui/bytecode/module';
import { STANDARD_LIBRARY, FRAMEWORK } from '../../sui/ids';
import { typeText, type MoveType, type Naming } from '../../sui/values/move-type';
import type { Spend } from '../budget';
import { moduleKey } from '../print/aliases';
import { datatypeHead, functionHead } from '../print/declarations';
import { identifier } from '../print/identifiers';
import { moduleText } from '../print/imports';

const OBJECT = { package: FRAMEWORK, module: 'object' };
const VECTOR = { package: STANDARD_LIBRARY, module: 'vector' };
/** The functions that have instructions of their own, and so no handles. */
const VECTOR_STUBS = {
  empty: '(): vector<T0>',
  length: '(v: &vector<T0>): u64',
  borrow: '(v: &vector<T0>, i: u64): &T0',
  borrow_mut: '(v: &mut vector<T0>, i: u64): &mut T0',
  push_back: '(v: &mut vector<T0>, e: T0)',
  pop_back: '(v: &mut vector<T0>): T0',
  swap: '(v: &mut vector<T0>, i: u64, j: u64)',
  destroy_empty: '(v: vector<T0>)',
};

/**
 * A source file, without bodies, for each module that this one uses. A module carries the
 * declaration of everything that it takes from its dependencies, and the chain links it only if
 * theirs are the same, so nothing has to be fetched.
 */
export function stubsFor(module: MoveModule, spend: Spend): string[] {
  const stubs = new Map<string, { title: string; members: Map<string, string> }>();
  const add = (owner: typeof VECTOR, name: string, source: string): void => {
    const title = `module ${moduleText(owner)};`;
    const stub = stubs.get(moduleKey(owner)) ?? { title, members: new Map() };
    stubs.set(moduleKey(owner), stub);
    stub.members.set(name, source);
  };
  const naming: Naming = (it) => `${moduleText(it)}::${identifier(it.name)}`;
  const spell = (type: MoveType): string => {
    const text = typeText(type, naming);
    spend(text.length);
    return text;
  };

  for (const [name, rest] of Object.entries(VECTOR_STUBS)) {
    add(VECTOR, name, `public native fun ${name}<T0>${rest};`);
  }
  for (const datatype of module.handles.datatypes) {
    // Sui's verifier sees the stubs too. It wants an ID in an object, and takes a struct with one
    // field for a one-time witness.
    const isObject = datatype.abilities.includes('key');
    const fields = isObject ? 'id: 0x2::object::UID' : 'a: bool, b: bool';
    if (isObject) add(OBJECT, 'UID', 'public struct UID has store { id: address }');
    add(datatype, datatype.name, `public struct ${datatypeHead(datatype)} { ${fields} }`);
  }
  for (const fun of module.handles.functions) {
    const names = fun.parameters.map((_, at) => `_${at}`);
    add(fun, fun.name, `public native ${functionHead(fun, names, spell)};`);
  }
  stubs.delete(moduleKey({ package: module.address, module: module.name }));
  return [...stubs.values()].map(({ title, members }) => [title, ...members.values()].join('\n'));
}
