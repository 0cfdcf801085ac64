import { Fault } from '../../base/errors';
import { decompileModule, type ModuleCode } from '../../decompile/decompile-module';
import type { PrintedModule } from '../../decompile/diff-code';
import type { ModuleView } from '../../sui/bytecode/module-views';
import type { Bytecode } from './bytecode';

/** A package whose modules are each decompiled when they are first asked for. */
export interface PackageCode {
  bytecode: Bytecode;
  /** Throws a `Fault` for a module that cannot be printed. */
  module(name: string): ModuleCode;
  /** Those that can be. The page gets a turn after each. */
  all(): Promise<PrintedModule[]>;
}

/** `views` give the names of parameters. */
export function openPackageCode(bytecode: Bytecode, views: ModuleView[]): PackageCode {
  const printed = new Map<string, ModuleCode | Fault>();

  function print(name: string): ModuleCode | Fault {
    const bytes = bytecode.modules.get(name) ?? new Uint8Array();
    const functions = views.find((view) => view.name === name)?.functions ?? [];
    const names = new Map(functions.map((it) => [it.name, it.parameters.map(({ name }) => name)]));
    const code =
      printed.get(name) ?? orFault(() => decompileModule(bytes, (it) => names.get(it.name) ?? []));
    printed.set(name, code);
    return code;
  }

  return {
    bytecode,
    module(name) {
      const code = print(name);
      if (code instanceof Fault) throw code;
      return code;
    },
    async all() {
      const modules: PrintedModule[] = [];
      for (const [name, bytes] of bytecode.modules) {
        if (!printed.has(name)) await nextTurn();
        const code = print(name);
        if (!(code instanceof Fault)) modules.push({ bytes, code });
      }
      return modules;
    },
  };
}

export function orFault<Value>(make: () => Value): Value | Fault {
  try {
    return make();
  } catch (error) {
    if (error instanceof Fault) return error;
    throw error;
  }
}

/** Not a timer, which a tab in the background gets only once a second. */
function nextTurn(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => (port1.onmessage = resolve));
}
