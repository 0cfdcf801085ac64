import { nameModules } from '../../sui/bytecode/name-modules';
import { moduleIdentity } from '../../sui/bytecode/self-address';
import { BuildError } from '../build-error';
import type { SourceFile } from '../source/package-files';
import type { Compiler } from './compiler';
import type { Dependency } from './dependencies';

/** Compiles, and holds that every module that comes out is the root's own, at one address. */
export function compileGraph(
  compiler: Compiler,
  root: { name: string; manifest: string; files: SourceFile[] },
  dependencies: Dependency[],
): Map<string, Uint8Array> {
  const groups = dependencies.map(({ group, files }) => {
    checkName(group.name, root.name);
    const folder = `dependencies/${group.name}/`;
    const manifests = Object.entries(group.files).filter(([path]) => path.endsWith('.toml'));
    return { ...group, files: { ...Object.fromEntries(manifests), ...byName(files, folder) } };
  });
  const modules = compiler.compile({ 'Move.toml': root.manifest, ...byName(root.files) }, groups);

  // Only the self address is set aside in the comparison. Were it a dependency's, or one of two,
  // a call that the source makes to that dependency would pass for a call within the package.
  const [address, other] = new Set(modules.map((bytes) => moduleIdentity(bytes).address));
  if (address === undefined) throw new BuildError('compile', 'The source has no module.');
  if (other !== undefined) {
    throw new BuildError('compile', 'The source declares modules at more than one address.');
  }
  const owner = dependencies.find(({ addresses }) => addresses.includes(address));
  if (owner && BigInt(address) !== 0n) {
    throw new BuildError(
      'compile',
      `The source declares its modules at the address of ${owner.name}.`,
    );
  }
  return nameModules(modules);
}

/**
 * The compiler counts as the root's whatever has the root's name or the name `root`, and writes a
 * dependency's files over any others at `dependencies/NAME/`. A lock file can choose any name.
 */
function checkName(name: string, rootName: string): void {
  if (name !== 'root' && name !== rootName && /^\w[\w .-]*$/.test(name)) return;
  throw new BuildError(
    'manifest',
    `A dependency is named "${name.slice(0, 100)}", so its code could pass for the package's own.`,
  );
}

function byName(files: SourceFile[], folder = ''): Record<string, string> {
  return Object.fromEntries(files.map(({ name, text }) => [folder + name, text]));
}
