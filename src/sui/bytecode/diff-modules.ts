import { equalBytes } from '@noble/curves/utils.js';
import { Fault } from '../../base/errors';
import { fullId } from '../ids';
import { bareName, shortName, fullName, type Naming } from '../values/move-type';
import { withoutAbortLines } from './abort-lines';
import { datatypeText, signatureText } from './declarations';
import type { DatatypeChange, FunctionChange, ModuleChange, ModulesDiff } from './diff-types';
import { createInterner, type Interner } from './interner';
import type { MoveFunction, MoveModule } from './module';
import { readModule } from './read-module';
import { withSelfAddress } from './self-address';

/** Both sides are read at this address, which a module has until it is published. */
const SELF = fullId('0');

type Modules = ReadonlyMap<string, Uint8Array>;

/** How one set of modules differs from another. Either can be stored, submitted or just built. */
export function diffModules(before: Modules, after: Modules): ModulesDiff {
  const pairs = pairByName(before, after);
  const modules = pairs.flatMap(([name, old, next]) => diffModule(name, old, next) ?? []);
  return { modules, unchangedModules: pairs.length - modules.length };
}

function diffModule(name: string, before?: Uint8Array, after?: Uint8Array): ModuleChange | null {
  if (before && after && equalBytes(before, after)) return null;
  const change = !before ? 'added' : !after ? 'removed' : 'changed';
  try {
    const [oldBytes, newBytes] = [before, after].map((it) => it && withSelfAddress(it, SELF));
    if (oldBytes && newBytes && equalBytes(oldBytes, newBytes)) return null;
    const [old, next] = [oldBytes, newBytes].map((it) => it && readModule(it));
    const intern = createInterner();
    const functions = diffFunctions(old, next, intern);
    const datatypes = diffDatatypes(old, next, intern);
    const other = old && next ? diffRest(old, next, intern) : [];
    if (old && next && functions.length + datatypes.length + other.length === 0)
      other.push('layout');
    return { name, change, functions, datatypes, other, problem: null };
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    const nothing = { functions: [], datatypes: [], other: [], problem: error.message };
    return { name, change: change === 'changed' ? 'unreadable' : change, ...nothing };
  }
}

function diffFunctions(
  before: MoveModule | undefined,
  after: MoveModule | undefined,
  intern: Interner,
): FunctionChange[] {
  const signature = (fun: MoveFunction): number => intern({ ...fun, code: fun.code !== null });
  const body = ({ code }: MoveFunction, module?: MoveModule): number =>
    intern(code && withoutAbortLines(code, module?.constants ?? []));
  const classify = (old?: MoveFunction, next?: MoveFunction): FunctionChange['change'] | null => {
    if (!old || !next) return old ? 'removed' : 'added';
    if (signature(old) !== signature(next)) return 'signature';
    return body(old, before) === body(next, after) ? null : 'body';
  };
  return pairByName(byName(before?.functions), byName(after?.functions)).flatMap(
    ([name, old, next]) => {
      const change = classify(old, next);
      return change ? [{ name, change, ...describe(old, next, signatureText) }] : [];
    },
  );
}

function diffDatatypes(
  before: MoveModule | undefined,
  after: MoveModule | undefined,
  intern: Interner,
): DatatypeChange[] {
  return pairByName(byName(before?.datatypes), byName(after?.datatypes))
    .filter(([, old, next]) => intern(old) !== intern(next))
    .map(([name, old, next]) => ({
      name,
      change: !old ? 'added' : !next ? 'removed' : 'changed',
      ...describe(old, next, datatypeText),
    }));
}

function diffRest(before: MoveModule, after: MoveModule, intern: Interner): ModuleChange['other'] {
  const setOf = (rows: unknown[]): string => [...new Set(rows.map(intern))].sort().join();
  const other: ModuleChange['other'] = [];
  if (before.version !== after.version) other.push('bytecode-version');
  if (setOf(before.friends) !== setOf(after.friends)) other.push('friends');
  if (setOf(before.constants) !== setOf(after.constants)) other.push('constants');
  return other;
}

/** Both sides in the shortest spelling that tells them apart: a type can have a namesake. */
function describe<Item>(
  old: Item | undefined,
  next: Item | undefined,
  write: (item: Item, naming: Naming) => string,
): { before: string | null; after: string | null } {
  const spell = (naming: Naming) => {
    const own: Naming = (it) => (it.package === SELF ? `${it.module}::${it.name}` : naming(it));
    const text = (item?: Item) => (item ? write(item, naming === bareName ? naming : own) : null);
    return { before: text(old), after: text(next) };
  };
  for (const naming of [bareName, shortName, fullName]) {
    const spelling = spell(naming);
    if (spelling.before !== spelling.after) return spelling;
  }
  return spell(bareName);
}

function byName<Item extends { name: string }>(items: Item[] = []): Map<string, Item> {
  return new Map(items.map((item) => [item.name, item]));
}

function pairByName<Item>(
  before: ReadonlyMap<string, Item>,
  after: ReadonlyMap<string, Item>,
): [string, Item | undefined, Item | undefined][] {
  const names = [...new Set([...before.keys(), ...after.keys()])].sort();
  return names.map((name) => [name, before.get(name), after.get(name)]);
}
