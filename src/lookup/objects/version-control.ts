import type { FieldValue } from '../../sui/layouts/field-value';
import { childrenOf } from '../../sui/layouts/fields';

export interface VersionTable {
  /** The fields that lead to it, joined by dots. */
  path: string;
  /** Counted from 0, by the contract itself. They are not the package's versions. */
  versions: number;
  /** In the order in which they first appear. */
  functions: { name: string; allowedIn: Set<number> }[];
}

/** Every `VersionControl` in a value. Packages copy that module, so it goes by name and shape. */
export function findVersionTables(value: FieldValue, path: string[] = []): VersionTable[] {
  const table = tableOf(value.kind === 'option' ? (value.value ?? value) : value);
  if (table) return [{ path: path.join('.'), ...table }];
  return childrenOf(value).flatMap((child) =>
    findVersionTables(child.value, [...path, child.name]),
  );
}

function tableOf(value: FieldValue): Omit<VersionTable, 'path'> | null {
  const { type } = value;
  if (value.kind !== 'struct' || type?.kind !== 'datatype' || type.name !== 'VersionControl')
    return null;
  const list = value.fields.find(({ name }) => name === 'allowed_functions')?.value;
  if (list?.kind !== 'list') return null;

  const allowed = new Map<string, Set<number>>();
  for (const [version, names] of list.items.entries()) {
    if (names.kind !== 'set') return null;
    for (const name of names.items) {
      if (name.kind !== 'string') return null;
      allowed.set(name.text, (allowed.get(name.text) ?? new Set<number>()).add(version));
    }
  }
  const functions = [...allowed].map(([name, allowedIn]) => ({ name, allowedIn }));
  return { versions: list.items.length, functions };
}
