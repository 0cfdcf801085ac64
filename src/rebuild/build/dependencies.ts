import { fullId, isSystemPackage, normalizeId } from '../../sui/ids';
import type { Linkage } from '../../sui/package';
import { outline } from '../move/outline';
import type { BuiltDependency, LinkageDifference } from '../report';
import type { SourceFile } from '../source/package-files';
import type { Located } from '../source/tree';
import type { Graph } from './resolve';
import type { Group } from './resolver-replies';

export interface Dependency {
  name: string;
  group: Group;
  located: Located;
  files: SourceFile[];
  /** Where its source declares modules, whatever its manifest says of itself. */
  addresses: string[];
  framework: boolean;
}

const FRAMEWORK = { std: fullId('1'), sui: fullId('2') };

/** `files` has the Move files of each dependency, in order. */
export function describeDependencies(
  { dependencies }: Graph,
  files: SourceFile[][],
  rootAddresses: Record<string, string>,
): Dependency[] {
  // A reader takes `sui::` and `std::` for the framework, wherever a manifest points them.
  const mappings = [FRAMEWORK, rootAddresses, ...dependencies.map((it) => it.group.addressMapping)];
  const framework = new Set(
    mappings.flatMap(({ std, sui }) => [std, sui].flatMap((it) => (it && addressOf(it)) || [])),
  );
  return dependencies.map(({ group, located }, index) => {
    const own = files[index] ?? [];
    const named = new Map(Object.entries({ ...FRAMEWORK, ...group.addressMapping }));
    const written = own.flatMap(({ text }) => outline(text).map(({ address }) => address));
    const addresses = [...new Set(written.flatMap((it) => addressOf(named.get(it) ?? it) ?? []))];
    return {
      name: group.displayName ?? group.name,
      group,
      located,
      files: own,
      addresses,
      framework: addresses.some((address) => framework.has(address)),
    };
  });
}

/** Move takes an address in hex or decimal, with underscores anywhere. */
function addressOf(text: string): string | null {
  const digits = text.replaceAll('_', '');
  return /^\d+$/.test(digits)
    ? normalizeId(`0x${BigInt(digits).toString(16)}`)
    : normalizeId(digits);
}

export function dependencyView({ name, located, framework }: Dependency): BuiltDependency {
  return { name, ...located.tree.place(located.path), framework };
}

/** Modules name a dependency by its first ID. Which version of it runs is in the linkage alone. */
export function linkageDifferences(
  linkage: Linkage[],
  dependencies: Dependency[],
): LinkageDifference[] {
  return linkage.flatMap(({ originalId, packageId }) => {
    if (isSystemPackage(originalId)) return [];
    const found = dependencies.find(({ addresses }) => addresses.includes(originalId));
    const inSource = found
      ? (normalizeId(found.group.publishedIdForOutput ?? '') ?? originalId)
      : null;
    const dependency = found?.name ?? null;
    return inSource === packageId ? [] : [{ originalId, onChain: packageId, inSource, dependency }];
  });
}
