import { failureOf } from '../../base/errors';
import { inertText } from '../../base/inert-text';
import { bareName, fullName, typeText, type MoveType } from '../values/move-type';
import { signatureText } from './declarations';
import type { MoveFunction } from './module';
import { readModule } from './read-module';

export interface TypeView {
  /** `&mut Coin<T0>` in a signature; `0x2::sui::SUI`, with a shortened ID, in a transaction. */
  short: string;
  /** With every package and module. */
  full: string;
}

export interface FunctionView {
  name: string;
  visibility: 'public' | 'package' | 'private';
  entry: boolean;
  /** `T0`, `T1`… with abilities such as `store`. */
  typeParameters: { name: string; constraints: string[] }[];
  /** Names are the publisher's unsigned claim. Null wherever one is not certain. */
  parameters: { name: string | null; type: TypeView }[];
  returns: TypeView[];
  /** All of the above on one line: `public fun swap<T0>(pool: &mut Pool<T0>, u64): Coin<T0>`. */
  signature: string;
}

export interface ModuleView {
  name: string;
  bytecodeVersion: number | null;
  functions: FunctionView[];
  /** Why the module could not be read. It then has no functions. */
  problem: string | null;
}

export function moduleViews(
  modules: ReadonlyMap<string, Uint8Array>,
  namesOf: (fun: MoveFunction) => (string | null)[] = () => [],
): ModuleView[] {
  const views = [...modules].map(([key, bytes]): ModuleView => {
    const name = inertText(key);
    try {
      const { version, functions } = readModule(bytes);
      const views = functions.map((fun) => functionView(fun, namesOf(fun)));
      return { name, bytecodeVersion: version, functions: views, problem: null };
    } catch (error) {
      return { name, bytecodeVersion: null, functions: [], ...failureOf(error) };
    }
  });
  return views.sort((a, b) => (a.name < b.name ? -1 : 1));
}

function functionView(fun: MoveFunction, names: (string | null)[]): FunctionView {
  return {
    name: fun.name,
    visibility: fun.visibility,
    entry: fun.entry,
    typeParameters: fun.typeParameters.map((constraints, at) => ({ name: `T${at}`, constraints })),
    parameters: fun.parameters.map((type, at) => ({
      name: names[at] ?? null,
      type: typeView(type),
    })),
    returns: fun.returns.map(typeView),
    signature: signatureText(fun, bareName, names),
  };
}

function typeView(type: MoveType): TypeView {
  return { short: typeText(type, bareName), full: typeText(type, fullName) };
}
