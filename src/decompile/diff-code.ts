import { diffArrays } from 'diff';
import type { MoveModule } from '../sui/bytecode/module';
import { readModule } from '../sui/bytecode/read-module';
import { moduleIdentity, withSelfAddress } from '../sui/bytecode/self-address';
import { functionComparer } from './confirm/compare-functions';
import { asBlocks, type FunctionCode } from './decompile-function';
import { printModule, sharedPrinters, type ModuleCode } from './decompile-module';
import type { ModulePrinter } from './print/printer';

/** A line diff takes quadratic time. Past this many edits, all the lines count as replaced. */
const MAX_EDITS = 500;

export interface DiffLine {
  mark: ' ' | '-' | '+';
  text: string;
}

/** A module as it was printed, with the bytes to confirm it against. */
export interface PrintedModule {
  bytes: Uint8Array;
  code: ModuleCode;
}

export interface CodeDiff {
  before: PrintedModule | null;
  after: PrintedModule | null;
  /** The `use` lines, friends, constants and datatypes. */
  declarations(): DiffLine[];
  /** All the lines of one function. None is marked if both versions do the same. */
  lines(name: string): DiffLine[];
}

interface Side extends PrintedModule {
  module: MoveModule;
  printer: ModulePrinter;
  functions: Map<string, FunctionCode>;
}

/** Two versions of a module, either of which can be missing. Throws a `Fault` on bad bytes. */
export function diffCode(oldBytes?: Uint8Array, newBytes?: Uint8Array): CodeDiff {
  // Code that is not published yet is at 0x0.
  const moved = oldBytes && newBytes && withSelfAddress(newBytes, moduleIdentity(oldBytes).address);
  const read = [oldBytes, moved ?? newBytes].map((bytes) =>
    bytes ? { bytes, module: readModule(bytes) } : null,
  );
  const printerOf = sharedPrinters(read.flatMap((side) => side?.module ?? []));
  const [before = null, after = null] = read.map((side): Side | null => {
    if (!side) return null;
    const printer = printerOf(side.module, side.bytes.length);
    const code = printModule(printer);
    return {
      ...side,
      printer,
      code,
      functions: new Map(code.functions.map((it) => [it.name, it])),
    };
  });
  const doesSame = before && after && functionComparer(before.module, after.module);

  function lines(name: string): DiffLine[] {
    const [old, next] = [before, after].map((side) => side?.functions.get(name)?.source);
    // Equal text must never hide a difference, whatever the decompiler may have got wrong.
    const isHidden = old !== undefined && old === next && !doesSame?.(name);
    return isHidden ? diffLines(listing(before, name), listing(after, name)) : diffLines(old, next);
  }

  const known = new Map<string, DiffLine[]>();
  return {
    before: before && { bytes: before.bytes, code: before.code },
    after: after && { bytes: after.bytes, code: after.code },
    declarations: () => diffLines(declarationsOf(before), declarationsOf(after)),
    lines(name) {
      const found = known.get(name) ?? lines(name);
      known.set(name, found);
      return found;
    },
  };
}

function declarationsOf(side: Side | null): string | undefined {
  if (!side) return undefined;
  const { imports, constants, datatypes } = side.code;
  return [...imports, ...[...constants, ...datatypes].map(({ source }) => source)].join('\n');
}

function listing(side: Side | null, name: string): string | undefined {
  const fun = side?.module.functions.find((it) => it.name === name);
  if (!side || !fun?.code) return undefined;
  const cause = 'Both versions read the same as Move, but may not do the same.';
  return asBlocks(fun, fun.code, [], cause, side.printer).source;
}

function diffLines(before = '', after = ''): DiffLine[] {
  const [old = [], next = []] = [before, after].map((text) => (text ? text.split('\n') : []));
  const changes = diffArrays(old, next, { maxEditLength: MAX_EDITS }) ?? [
    { value: old, added: false, removed: true },
    { value: next, added: true, removed: false },
  ];
  return changes.flatMap(({ value, added, removed }) =>
    value.map((text): DiffLine => ({ mark: added ? '+' : removed ? '-' : ' ', text })),
  );
}
