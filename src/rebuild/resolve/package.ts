import { fullId, normalizeId } from '../../sui/ids';
import { outline } from '../move/outline';
import type { PackageReader, SourceFile } from '../source/package-files';
import { placeText, type Located } from '../source/tree';
import { readLock, type Lock } from './lock';
import { isLegacy, parseManifest, type Manifest } from './manifest';

export const UNPUBLISHED = fullId('0');

/** A package's folder, without its code. */
export interface Described {
  located: Located;
  manifest: Manifest;
  lock: Lock;
}

export interface SourcePackage extends Described {
  files: SourceFile[];
  /** With each address as it is written: a name or a number. */
  modules: { address: string; name: string }[];
  /** The named address that stands for the package itself. */
  self: string | null;
}

export const whereIs = ({ tree, path }: Located): string => placeText(tree.place(path));

export async function describePackage(located: Located, reader: PackageReader): Promise<Described> {
  const files = await reader.manifests(located);
  const manifest = parseManifest(files['Move.toml'], whereIs(located));
  return { located, manifest, lock: readLock(files) };
}

export function withSources(described: Described, files: SourceFile[]): SourcePackage {
  const modules = files.flatMap(({ text }) => outline(text));
  return { ...described, files, modules, self: selfOf(described.manifest, modules) };
}

/** An older manifest does not say which address is its own. Sui goes by 0x0, else by the modules. */
function selfOf(manifest: Manifest, modules: SourcePackage['modules']): string | null {
  if (!isLegacy(manifest)) return manifest.package.name;
  const named = new Map(Object.entries(manifest.addresses ?? {}));
  const [zero, another] = [...named].filter(([, value]) => addressOf(value) === UNPUBLISHED);
  if (zero && !another) return zero[0];
  const used = modules.map(({ address }) => address).filter((address) => named.has(address));
  return used.find((it) => isSameName(it, manifest.package.name)) ?? used[0] ?? null;
}

/** Move takes an address in hex or decimal, with underscores anywhere. */
export function addressOf(text: string): string | null {
  const digits = text.trim().replaceAll('_', '');
  return /^\d{1,78}$/.test(digits)
    ? normalizeId(`0x${BigInt(digits).toString(16)}`)
    : normalizeId(digits);
}

/** `CetusClmm`, `cetusclmm` and `cetus_clmm` are one package. */
export function isSameName(a: string, b: string): boolean {
  const plain = (name: string): string => name.replace(/[_-]/g, '').toLowerCase();
  return plain(a) === plain(b);
}
