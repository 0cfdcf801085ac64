import type { FunctionHandle, MoveModule } from '../sui/bytecode/module';
import { readModule } from '../sui/bytecode/read-module';
import { createBudget } from './budget';
import { decompileFunction, type FunctionCode, type ParameterNames } from './decompile-function';
import { shapesOf } from './operands';
import { chooseAliases } from './print/aliases';
import { createConstantNamer, createConstants } from './print/constants';
import { datatypeSource } from './print/declarations';
import type { ModulePrinter } from './print/printer';
import { createImports, moduleText } from './print/imports';
import type { Callee } from './syntax';

/** In characters. */
const BUDGET = { base: 50_000, perByte: 96 };

export interface Declaration {
  name: string;
  source: string;
}

export interface ModuleCode {
  name: string;
  address: string;
  /** The `module` line. */
  title: string;
  /** The `use` lines, and a comment that names the module's friends. */
  imports: string[];
  constants: Declaration[];
  datatypes: Declaration[];
  functions: FunctionCode[];
  /** What each spelling of a called function stands for. */
  callees: Map<string, Callee>;
}

export type NamesOf = (fun: FunctionHandle) => ParameterNames;

/** A module as Move 2024. Throws a `Fault` if it cannot be read, or would be too much to print. */
export function decompileModule(bytes: Uint8Array, namesOf?: NamesOf): ModuleCode {
  const module = readModule(bytes);
  return printModule(sharedPrinters([module])(module, bytes.length), namesOf);
}

/** Makes printers for versions of one module, in which a name means the same thing throughout. */
export function sharedPrinters(
  versions: MoveModule[],
): (module: MoveModule, size: number) => ModulePrinter {
  const aliases = chooseAliases(versions);
  const constantNamer = createConstantNamer(versions);
  return (module, size) => {
    const spend = createBudget(BUDGET.base + BUDGET.perByte * size);
    const imports = createImports(module, aliases, spend);
    const constants = createConstants(constantNamer, spend);
    return { module, shapes: shapesOf(module), imports, constants, spend };
  };
}

export function printModule(printer: ModulePrinter, namesOf: NamesOf = () => []): ModuleCode {
  const { module, imports, constants, spend } = printer;
  const datatypes = module.datatypes.map((datatype) => {
    const source = datatypeSource(datatype, imports.type);
    spend(source.length);
    return { name: datatype.name, source };
  });
  const functions = module.functions.map((fun) => decompileFunction(fun, namesOf(fun), printer));
  const friends = module.friends.map(({ module }) => module).join(', ');
  spend(friends.length);
  return {
    name: module.name,
    address: module.address,
    title: `module ${moduleText({ package: module.address, module: module.name })};`,
    imports: [...imports.lines(), ...(friends ? [`// Its friends: ${friends}`] : [])],
    constants: [...constants.declarations]
      .sort(([a], [b]) => a.length - b.length || (a < b ? -1 : 1))
      .map(([name, source]) => ({ name, source })),
    datatypes,
    functions,
    callees: imports.callees,
  };
}

/** All that comes before the functions. */
export function declarationsSource({ title, imports, constants, datatypes }: ModuleCode): string {
  const groups = [title, imports.join('\n'), constants.map(({ source }) => source).join('\n')];
  return [...groups.filter(Boolean), ...datatypes.map(({ source }) => source)].join('\n\n');
}

export function moduleSource(code: ModuleCode): string {
  const parts = [declarationsSource(code), ...code.functions.map(({ source }) => source)];
  return `${parts.join('\n\n')}\n`;
}
