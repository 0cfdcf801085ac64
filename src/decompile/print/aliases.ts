import type { ModuleName, MoveModule } from '../../sui/bytecode/module';
import { STANDARD_LIBRARY, isSystemPackage } from '../../sui/ids';
import type { DatatypeName } from '../../sui/values/move-type';
import { createNamer, isReserved } from './identifiers';

/** What a reader takes for Sui's own. Another package's namesake never gets the bare name. */
const WELL_KNOWN = new Set(
  `ascii bag balance bcs clock coin dynamic_field dynamic_object_field event hash kiosk object
  option package pay random string table token transfer tx_context type_name Bag Balance Clock Coin
  CoinMetadata ID Kiosk Option Publisher Random SUI String Table TreasuryCap TxContext UID
  UpgradeCap`.split(/\s+/),
);

/** The short names that a module's text gives to other modules and to their datatypes. */
export interface Aliases {
  module(name: ModuleName): string;
  /** Whether the datatype's name alone means it and nothing else. */
  isBare(name: DatatypeName): boolean;
}

export const moduleKey = (it: ModuleName): string => `${it.package}::${it.module}`;

/**
 * Versions of one module that are to be compared share their aliases. Else a call that moved to a
 * namesake in another package would read the same in both.
 */
export function chooseAliases(versions: MoveModule[]): Aliases {
  const datatypes = versions.flatMap(({ handles }) => handles.datatypes);
  const members = [...datatypes, ...versions.flatMap(({ handles }) => handles.functions)];
  const selves = new Set(versions.map(({ address, name }) => `${address}::${name}`));
  const modules = packagesByName(members.map((it) => [it.module, it.package]));
  const owners = packagesByName(datatypes.map((it) => [it.name, moduleKey(it)]));

  const isPlain = (name: string, { package: id }: ModuleName, rivals = 1): boolean =>
    !isReserved(name) && rivals === 1 && (isSystemPackage(id) || !WELL_KNOWN.has(name));
  const unique = createNamer([...modules.keys(), ...owners.keys()]);
  const aliases = new Map([[`${STANDARD_LIBRARY}::vector`, 'vector']]);
  return {
    module(name) {
      const known = aliases.get(moduleKey(name));
      if (known) return known;
      const { module, package: id } = name;
      const sharing = modules.get(module) ?? new Set();
      const rivals = isSystemPackage(id)
        ? [...sharing].filter(isSystemPackage).length
        : sharing.size;
      const alias =
        isPlain(module, name, rivals) && !owners.has(module)
          ? module
          : unique(`${module}_${id.replace(/^0x0*(?=.)/, '').slice(0, 6)}`);
      aliases.set(moduleKey(name), alias);
      return alias;
    },
    isBare(datatype) {
      const { name } = datatype;
      if (!/^[A-Z]/.test(name) || isReserved(name)) return false;
      return selves.has(moduleKey(datatype))
        ? !WELL_KNOWN.has(name) || isSystemPackage(datatype.package)
        : isPlain(name, datatype, owners.get(name)?.size);
    },
  };
}

function packagesByName(pairs: [string, string][]): Map<string, Set<string>> {
  const found = new Map<string, Set<string>>();
  for (const [name, owner] of pairs) found.set(name, (found.get(name) ?? new Set()).add(owner));
  return found;
}
