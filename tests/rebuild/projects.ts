import { fullId } from '../../src/sui/ids';
import { compile } from '../localnet/build/compiler';
import { gitSource, manifest, onChain } from './workshop';

// Small projects with the shapes of real ones: an app that uses a macro and a function of a library.

export const libraryCode = (step = 1) =>
  `module lib::lib; public fun one(): u64 { 1 } public macro fun step(): u64 { ${step} }`;

export const APP = {
  'sources/app.move':
    'module counter::app; public fun f(): u64 { lib::lib::one() + lib::lib::step!() }',
};

/** With a manifest of the older kind, which has its addresses in it. */
export const library = ({ name = 'lib', address = '0xa1', id = address, step = 1 } = {}) => ({
  'Move.toml': `[package]\nname = "${name}"\nedition = "2024"\npublished-at = "${id}"\n[addresses]\nlib = "${address}"\n`,
  'sources/lib.move': libraryCode(step),
});

export const app = (dependencies: string) => ({ ...APP, 'Move.toml': manifest({ dependencies }) });

export const newManifest = (name: string, rest = '') =>
  `[package]\nname = "${name}"\nedition = "2024"\n${rest}`;

export const publishedToml = (environment: string, chainId: string, id: string, original = id) =>
  `[published.${environment}]\nchain-id = "${chainId}"\npublished-at = "${id}"\noriginal-id = "${original}"\nversion = 1\n`;

export const link = (originalId = fullId('a1'), packageId = originalId, version = 1) => ({
  originalId,
  packageId,
  version,
});

/** The app as Sui's builder makes it, linked with the library. */
export async function storedApp(linked = link()) {
  const snapshot = { commit: 'c'.repeat(40), files: library({ address: linked.originalId }) };
  const files = app(`lib = ${gitSource('https://github.com/a/lib', '', snapshot.commit)}`);
  // The cache of builds goes by the app's files.
  files['Move.toml'] += `# ${linked.originalId}\n`;
  return onChain((await compile(files, [snapshot])).modules, [linked]);
}

/** A lock file of version 3. `packages` are `[id, source, ids of its dependencies]`. */
export function lockV3(roots: string[], packages: [string, string, string[]?][]) {
  const list = (ids: string[] = []) =>
    `dependencies = [${ids.map((id) => `{ id = "${id}", name = "${id}" }`).join(', ')}]\n`;
  const entries = packages.map(
    ([id, source, below]) => `[[move.package]]\nid = "${id}"\nsource = ${source}\n${list(below)}`,
  );
  return `[move]\nversion = 3\n${list(roots)}${entries.join('')}`;
}

export const recordedCompiler = (version: string) =>
  `[move.toolchain-version]\ncompiler-version = "${version}"\n`;
