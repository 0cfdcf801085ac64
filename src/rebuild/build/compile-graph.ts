import { stringify } from 'smol-toml';
import { nameModules } from '../../sui/bytecode/name-modules';
import { moduleIdentity } from '../../sui/bytecode/self-address';
import { BuildError } from '../build-error';
import { UNPUBLISHED, type SourcePackage } from '../resolve/package';
import type { Compiler } from './compiler';
import type { Dependency, Plan } from './dependencies';

/** Compiles, and holds that every module that comes out is the package's own, at one address. */
export async function compileGraph(
  compiler: Compiler,
  { root, dependencies }: Plan,
): Promise<Map<string, Uint8Array>> {
  const intruder = dependencies.find((it) => !isBundled(it) && it.addresses.includes(UNPUBLISHED));
  if (intruder) {
    const detail = `The dependency ${intruder.name} declares modules at 0x0, so its code could pass for the package's own.`;
    throw new BuildError('manifest', detail);
  }
  // The compiler gives back only its root's modules, so each bundled package has a turn as the root.
  const modules = await compileOne(compiler, root, dependencies);
  for (const bundled of dependencies.filter(isBundled)) {
    const others = dependencies.filter((it) => it !== bundled);
    modules.push(...(await compileOne(compiler, bundled, others)));
  }

  // Only the self address is set aside in the comparison. Were it a dependency's, or one of two,
  // a call that the source makes to that dependency would pass for a call within the package.
  const [address, other] = new Set(modules.map((bytes) => moduleIdentity(bytes).address));
  if (address === undefined) throw new BuildError('compile', 'The source has no module.');
  if (other !== undefined) {
    throw new BuildError('compile', 'The source declares modules at more than one address.');
  }
  const owner = dependencies.find((it) => !isBundled(it) && it.addresses.includes(address));
  if (owner) {
    const detail = `The source declares its modules at the address of ${owner.name}.`;
    throw new BuildError('compile', detail);
  }
  return nameModules(modules);
}

function compileOne(
  compiler: Compiler,
  root: Plan['root'],
  dependencies: Dependency[],
): Promise<Uint8Array[]> {
  const groups = dependencies.map((dependency, index) => {
    // The compiler counts as the root's whatever has the root's name, and a manifest can choose any.
    const name = `${index + 1}_${dependency.name.replace(/\W/g, '_').slice(0, 60)}`;
    return {
      name,
      edition: editionOf(dependency),
      addressMapping: Object.fromEntries(dependency.scope),
      publishedIdForOutput: dependency.placement.address,
      files: filesOf(dependency, `dependencies/${name}/`),
    };
  });
  const manifest = stringify({
    package: { name: 'root', edition: editionOf(root) },
    addresses: Object.fromEntries(root.scope),
  });
  const files = { 'Move.toml': manifest, ...filesOf(root) };
  return compiler.compile(files, groups, dependencies.some(isBundled));
}

const isBundled = ({ placement }: Dependency): boolean => placement.by === 'bundled';

/** Sui's tools take a manifest that names no edition for the first one. */
const editionOf = ({ manifest }: SourcePackage): string => manifest.package.edition ?? 'legacy';

function filesOf({ files }: SourcePackage, folder = ''): Record<string, string> {
  return Object.fromEntries(files.map(({ name, text }) => [folder + name, text]));
}
