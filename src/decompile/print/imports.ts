import type { ModuleName, MoveModule } from '../../sui/bytecode/module';
import { angled, typeText, type MoveType, type Naming } from '../../sui/values/move-type';
import type { Spend } from '../budget';
import type { Callee } from '../syntax';
import { moduleKey, type Aliases } from './aliases';
import { identifier, isReserved } from './identifiers';

/** Spells types and functions for one module, and keeps the `use` lines that this needs. */
export interface Imports {
  naming: Naming;
  type(type: MoveType): string;
  typeArguments(types: readonly MoveType[]): string;
  callee(callee: Callee): string;
  /** What each spelling of a function stands for. */
  callees: Map<string, Callee>;
  lines(): string[];
}

/** In full, unless it is as short as a system package's. */
export function addressText(address: string): string {
  return address.replace(/^0x0{56,63}(?=.)/, '0x');
}

export function moduleText({ package: id, module }: ModuleName): string {
  return `${addressText(id)}::${identifier(module)}`;
}

export function createImports(self: MoveModule, aliases: Aliases, spend: Spend): Imports {
  const used = new Map<string, { from: ModuleName; items: Set<string> }>();
  const texts = new Map<MoveType | Callee, string>();
  const callees = new Map<string, Callee>();
  const isSelf = (it: ModuleName): boolean =>
    it.module === self.name && it.package === self.address;

  function use(from: ModuleName, item: string): void {
    const entry = used.get(moduleKey(from)) ?? { from, items: new Set() };
    used.set(moduleKey(from), entry);
    entry.items.add(item);
  }

  function qualified(member: Callee): string {
    if (isSelf(member)) return `Self::${identifier(member.name)}`;
    const alias = aliases.module(member);
    use(member, alias === member.module ? 'Self' : `Self as ${alias}`);
    return `${alias}::${identifier(member.name)}`;
  }

  const naming: Naming = (datatype) => {
    spend(datatype.name.length);
    if (!aliases.isBare(datatype)) return qualified(datatype);
    if (!isSelf(datatype)) use(datatype, datatype.name);
    return datatype.name;
  };

  function type(root: MoveType): string {
    const text = texts.get(root) ?? typeText(root, naming);
    texts.set(root, text);
    spend(text.length);
    return text;
  }

  return {
    naming,
    type,
    typeArguments: (types) => angled(types.map(type)),
    callees,
    callee(callee) {
      const known = texts.get(callee);
      if (known) return known;
      const { module, name } = callee;
      const text = isSelf(callee) && !isReserved(name) ? name : qualified(callee);
      texts.set(callee, text);
      if (!callees.has(text)) callees.set(text, { package: callee.package, module, name });
      return text;
    },
    lines: () =>
      [...used]
        .sort(([a], [b]) => (a < b ? -1 : 1))
        .map(([, { from, items }]) => `use ${moduleText(from)}${itemsText([...items])};`),
  };
}

function itemsText(items: string[]): string {
  const isModule = (item: string): boolean => /^Self\b/.test(item);
  const sorted = [...items.filter(isModule), ...items.filter((it) => !isModule(it)).sort()];
  const [only = ''] = sorted;
  if (sorted.length > 1) return `::{${sorted.join(', ')}}`;
  return isModule(only) ? only.slice('Self'.length) : `::${only}`;
}
