import { Fault } from '../../base/errors';
import type { MoveFunction } from '../../sui/bytecode/module';
import { readModule } from '../../sui/bytecode/read-module';
import { isIdentifier } from '../../sui/values/move-type';
import type { FunctionSource } from '../report';
import type { SourceFile } from '../source/package-files';
import { outline } from './outline';

/**
 * Where each function of the bytecode is declared. A test-only twin can have the same name with
 * its parameters swapped, so a function that is declared twice gets neither names nor a line.
 */
export function functionSources(
  files: SourceFile[],
  modules: ReadonlyMap<string, Uint8Array>,
): FunctionSource[] {
  const declared = new Map<string, FunctionSource | null>();
  for (const { path, text } of files) {
    for (const { name: module, functions } of outline(text)) {
      for (const { name, line, parameters } of functions) {
        const key = `${module}::${name}`;
        const names = parameters.map((it) => (isIdentifier(it) && it !== '_' ? it : null));
        const source = { module, name, file: path, line, parameters: names };
        declared.set(key, declared.has(key) ? null : source);
      }
    }
  }
  return [...modules].flatMap(([module, bytes]) =>
    functionsOf(bytes).flatMap(({ name, parameters }) => {
      const source = declared.get(`${module}::${name}`);
      return source?.parameters.length === parameters.length ? [source] : [];
    }),
  );
}

function functionsOf(bytes: Uint8Array): MoveFunction[] {
  try {
    return readModule(bytes).functions;
  } catch (error) {
    if (error instanceof Fault) return [];
    throw error;
  }
}
