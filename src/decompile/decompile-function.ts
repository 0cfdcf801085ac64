import type { Code, MoveFunction } from '../sui/bytecode/module';
import { createBudget, giveUp, Unstructured } from './budget';
import { lift } from './lift/lift';
import { functionHead, modifiersText } from './print/declarations';
import type { ModulePrinter } from './print/printer';
import { listingText } from './print/listing';
import { nameVariables } from './print/local-names';
import { bindingText, bodyText } from './print/statements';
import { declareLocals } from './structure/declare';
import { recoverResults } from './structure/results';
import { structure } from './structure/structure';
import { variable } from './syntax';
import { tidy } from './tidy/tidy';

const STEPS = { base: 1000, perInstruction: 64 };

export interface FunctionCode {
  name: string;
  /** `blocks`: the body is labelled blocks of instructions, and its first line says why. */
  form: 'move' | 'blocks' | 'native';
  /** Its declaration, up to the body. */
  head: string;
  source: string;
}

/** A name for each parameter, or null where none is known. */
export type ParameterNames = readonly (string | null)[];

export function decompileFunction(
  fun: MoveFunction,
  known: ParameterNames,
  printer: ModulePrinter,
): FunctionCode {
  if (!fun.code) {
    const head = headOf(fun, plainNames(fun, known), printer);
    return { name: fun.name, form: 'native', head, source: `${head};` };
  }
  try {
    return asMove(fun, fun.code, known, printer);
  } catch (error) {
    if (!(error instanceof Unstructured)) throw error;
    return asBlocks(fun, fun.code, known, `Not written as Move: ${error.message}.`, printer);
  }
}

export function asBlocks(
  fun: MoveFunction,
  code: Code,
  known: ParameterNames,
  cause: string,
  printer: ModulePrinter,
): FunctionCode {
  // A known name could pass for one of the listing's own.
  const usable = known.map((name) => (name?.startsWith('local') ? null : name));
  const names = plainNames(fun, usable);
  const head = headOf(fun, names, printer);
  const body = listingText(code, names, `${cause} These are its instructions.`, printer);
  return { name: fun.name, form: 'blocks', head, source: `${head} ${body}` };
}

function asMove(
  fun: MoveFunction,
  code: Code,
  known: ParameterNames,
  printer: ModulePrinter,
): FunctionCode {
  const { module, shapes } = printer;
  // A budget of its own, so that one tangled function cannot keep the others from being read.
  const steps = STEPS.base + STEPS.perInstruction * code.instructions.length;
  const spend = createBudget(steps, () => giveUp('it would take too long'));
  spend(code.locals.length);
  const parameters = fun.parameters.map((type) => variable('parameter', type));
  const variables = [...parameters, ...code.locals.map((type) => variable('local', type))];

  const blocks = lift({ fun, code, variables, constants: module.constants, shapes, spend });
  const body = structure(tidy(blocks, shapes, spend), spend);
  recoverResults(body);
  declareLocals(body, spend);

  const named = { ...printer, nameOf: nameVariables(parameters, known, body) };
  const bindings = parameters.map((it) => bindingText(it, named));
  const head = headOf(fun, bindings, printer);
  return { name: fun.name, form: 'move', head, source: `${head} ${bodyText(body, named)}` };
}

function plainNames(fun: MoveFunction, known: ParameterNames): string[] {
  const parameters = fun.parameters.map((type) => variable('parameter', type));
  const nameOf = nameVariables(parameters, known, []);
  return parameters.map((it) => nameOf(it));
}

function headOf(fun: MoveFunction, names: string[], { imports }: ModulePrinter): string {
  return modifiersText(fun) + (fun.code ? '' : 'native ') + functionHead(fun, names, imports.type);
}
