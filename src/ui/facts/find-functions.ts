import type { ModuleView } from '../../lookup/facts/views';

/** The functions in which every word is found: in the path, a parameter's name or a type. */
export function findFunctions(modules: ModuleView[], query: string): ModuleView[] {
  const words = query.toLowerCase().split(/\s+/);
  const matches = (text: string): boolean =>
    words.every((word) => text.toLowerCase().includes(word));
  return modules.flatMap((module) => {
    const functions = module.functions.filter(({ name, signature }) =>
      matches(`${module.name}::${name} ${signature}`),
    );
    return functions.length > 0 || matches(module.name) ? [{ ...module, functions }] : [];
  });
}
