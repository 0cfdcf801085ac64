import type { ModuleView } from '../../sui/bytecode/module-views';

/**
 * The functions in which every word is found: in the path, a parameter's name, a type, or the
 * code. `texts` has that in lower case, by `module::name`.
 */
export function findFunctions(
  modules: ModuleView[],
  query: string,
  texts?: ReadonlyMap<string, string>,
): ModuleView[] {
  const words = query.toLowerCase().split(/\s+/);
  const matches = (text: string, code = ''): boolean =>
    words.every((word) => text.toLowerCase().includes(word) || code.includes(word));
  return modules.flatMap((module) => {
    const functions = module.functions.filter(({ name, signature }) => {
      const path = `${module.name}::${name}`;
      return matches(`${path} ${signature}`, texts?.get(path));
    });
    return functions.length > 0 || matches(module.name) ? [{ ...module, functions }] : [];
  });
}
