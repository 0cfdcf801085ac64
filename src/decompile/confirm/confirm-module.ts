import { readModule } from '../../sui/bytecode/read-module';
import { withSelfAddress } from '../../sui/bytecode/self-address';
import { createBudget } from '../budget';
import type { FunctionCode } from '../decompile-function';
import { moduleSource, type ModuleCode } from '../decompile-module';
import { functionComparer } from './compare-functions';
import { stubsFor } from './stubs';

/** Compiles one module against stubs of others. Null if the compiler refuses it. */
export type Compile = (source: string, stubs: string[]) => Promise<Uint8Array | null>;

/** Stubs spell each type with its address. */
const STUB_TEXT_PER_BYTE = 256;
/** For one module. Each function that the compiler refuses takes a few to find. */
const MAX_COMPILES = 64;

/** The functions whose text compiles back to what `bytes` hold, by name. */
export async function confirmModule(
  bytes: Uint8Array,
  code: ModuleCode,
  compile: Compile,
): Promise<string[]> {
  const original = readModule(bytes);
  const stubs = stubsFor(original, createBudget(STUB_TEXT_PER_BYTE * bytes.length));
  let compiles = 0;

  /** Compiles with only these functions' bodies. */
  async function attempt(chosen: FunctionCode[]): Promise<string[] | null> {
    if (++compiles > MAX_COMPILES) return [];
    const kept = new Set(chosen);
    const functions = code.functions.map((it) =>
      kept.has(it) || it.form === 'native' ? it : { ...it, source: `${it.head} { abort 0 }` },
    );
    const built = await compile(moduleSource({ ...code, functions }), stubs);
    if (!built) return null;
    const rebuilt = readModule(withSelfAddress(built, original.address));
    return chosen.map(({ name }) => name).filter(functionComparer(original, rebuilt));
  }

  /** One function that is refused must not cost the others their answer. */
  async function inHalves(refused: FunctionCode[]): Promise<string[]> {
    if (refused.length < 2) return [];
    const middle = refused.length >> 1;
    const confirmed: string[][] = [];
    for (const half of [refused.slice(0, middle), refused.slice(middle)]) {
      confirmed.push((await attempt(half)) ?? (await inHalves(half)));
    }
    return confirmed.flat();
  }

  const written = code.functions.filter(({ form }) => form !== 'blocks');
  if (written.length === 0) return [];
  return (await attempt(written)) ?? ((await attempt([])) ? inHalves(written) : []);
}
