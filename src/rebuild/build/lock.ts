import * as v from 'valibot';
import { FRAMEWORK_FOLDER, isSuiRepository } from '../source/framework';
import { parseGithubUrl } from '../source/github-url';
import type { Manifests } from '../source/package-files';
import { joinPath } from '../source/paths';
import { parseToml } from './toml';

const GitSource = v.object({
  git: v.string(),
  rev: v.string(),
  subdir: v.optional(v.string(), ''),
});
type GitSource = v.InferOutput<typeof GitSource>;

/** What the root package's lock files say, in any of their formats. */
export interface Lock {
  compiler: string | null;
  /** By the name that a manifest gives the dependency. */
  sources: Map<string, GitSource>;
  /** The revision of MystenLabs/sui that the publisher's compiler added by itself. */
  framework: string | null;
}

const lenient = <Schema extends v.GenericSchema>(schema: Schema) =>
  v.fallback(v.optional(schema), undefined);

const Pin = v.object({
  id: lenient(v.string()),
  name: lenient(v.string()),
  source: lenient(GitSource),
  deps: lenient(v.record(v.string(), v.string())),
});

const LockFile = v.object({
  move: lenient(
    v.object({
      package: lenient(v.array(Pin)),
      'toolchain-version': lenient(v.object({ 'compiler-version': v.string() })),
    }),
  ),
  pinned: lenient(v.record(v.string(), v.record(v.string(), Pin))),
  env: lenient(v.record(v.string(), v.unknown())),
  published: lenient(v.record(v.string(), v.object({ 'toolchain-version': lenient(v.string()) }))),
});

/** These are hints, so a file that cannot be read gives none. */
function read(text = ''): v.InferOutput<typeof LockFile> {
  try {
    return v.parse(LockFile, parseToml(text), { abortEarly: true });
  } catch {
    return v.parse(LockFile, {});
  }
}

/** Lock files keep addresses by environment. A custom network that they do not name is mainnet. */
export function environmentOf(network: string, files: Manifests): string {
  const { pinned, env } = read(files['Move.lock']);
  const named = Object.keys({ ...pinned, ...env, ...read(files['Published.toml']).published });
  return ['testnet', ...named].includes(network) ? network : 'mainnet';
}

export function readLock(files: Manifests, environment: string): Lock {
  const { move, pinned } = read(files['Move.lock']);
  const pins = new Map(Object.entries(pinned?.[environment] ?? {}));
  const named = [
    ...(move?.package ?? []).map(({ id, name, source }) => ({ name: id ?? name, source })),
    ...[...pins.values()].flatMap(({ deps }) =>
      Object.entries(deps ?? {}).map(([name, id]) => ({ name, source: pins.get(id)?.source })),
    ),
  ];
  const sources = new Map<string, GitSource>();
  for (const { name, source } of named) if (name && source) sources.set(name, source);
  const compiler =
    read(files['Published.toml']).published?.[environment]?.['toolchain-version'] ??
    move?.['toolchain-version']?.['compiler-version'];
  const framework = [...sources.values()].find(isSystemSource)?.rev ?? null;
  return { compiler: compiler?.slice(0, 40) ?? null, sources, framework };
}

/** One of the packages that are part of Sui, by the name of its repository and folder. */
export function isSystemSource({ git, subdir }: Pick<GitSource, 'git' | 'subdir'>): boolean {
  const repository = parseGithubUrl(git)?.repository ?? '';
  return isSuiRepository(repository) && !!joinPath('', subdir)?.startsWith(`${FRAMEWORK_FOLDER}/`);
}
