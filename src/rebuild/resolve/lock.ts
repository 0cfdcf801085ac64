import * as v from 'valibot';
import type { Manifests } from '../source/package-files';
import { parseToml } from './toml';

const lenient = <Schema extends v.GenericSchema>(schema: Schema) =>
  v.fallback(v.optional(schema), undefined);

const Text = lenient(v.string());

const PinnedSource = v.union([
  v.object({ git: v.string(), rev: v.string(), subdir: v.optional(v.string(), '') }),
  v.object({ local: v.string() }),
  v.object({ root: v.literal(true) }),
]);

/** Versions 0 to 2 give a package a `name`, and version 3 an `id`. */
const Named = v.object({ id: Text, name: Text });
const Listed = v.object({
  ...Named.entries,
  source: lenient(PinnedSource),
  dependencies: lenient(v.array(Named)),
});

const Pinned = v.object({
  source: lenient(PinnedSource),
  deps: lenient(v.record(v.string(), v.string())),
});

const Recorded = v.object({
  'chain-id': Text,
  'original-id': Text,
  'published-at': Text,
  'original-published-id': Text,
  'latest-published-id': Text,
  'toolchain-version': Text,
});

const File = v.object({
  move: lenient(
    v.object({
      dependencies: lenient(v.array(Named)),
      package: lenient(v.array(Listed)),
      'toolchain-version': lenient(v.object({ 'compiler-version': v.string() })),
    }),
  ),
  pinned: lenient(v.record(v.string(), v.record(v.string(), Pinned))),
  env: lenient(v.record(v.string(), Recorded)),
  published: lenient(v.record(v.string(), Recorded)),
});

/** One package of a lock file. A `local` source is a path from the lock file's folder. */
export interface Pin {
  source: Exclude<v.InferOutput<typeof PinnedSource>, { root: true }> | null;
  /** Pins by the name of the dependency. Before version 4 that is the package's own name. */
  dependencies: Map<string, string>;
}

export interface Pins {
  root: Pin | null;
  byId: Map<string, Pin>;
}

/** One entry of `Published.toml`, or of `[env]` in a lock file. */
export interface PublishRecord {
  environment: string;
  chainId: string | null;
  originalId: string;
  packageId: string;
  compiler: string | null;
}

export interface Lock {
  /** Version 4: a graph of commits for each environment. */
  pinned: Map<string, Pins>;
  /** Up to version 3: one graph, with revisions as the manifests wrote them. */
  listed: Pins;
  /** Those of `Published.toml` come first. */
  records: PublishRecord[];
  compiler: string | null;
}

export function readLock(files: Omit<Manifests, 'Move.toml'>): Lock {
  const { move, pinned = {}, env = {} } = read(files['Move.lock']);
  const { published = {} } = read(files['Published.toml']);
  const listedPins = (move?.package ?? []).map(
    (it) => [idOf(it), pinOf(it.source, edgesOf(it.dependencies))] as const,
  );
  return {
    pinned: new Map(Object.entries(pinned).map(([name, pins]) => [name, pinsOf(pins)])),
    listed: { root: pinOf(undefined, edgesOf(move?.dependencies)), byId: new Map(listedPins) },
    records: [...Object.entries(published), ...Object.entries(env)].flatMap(recordOf),
    compiler: move?.['toolchain-version']?.['compiler-version'].slice(0, 40) ?? null,
  };
}

/** These are hints, so a file that cannot be read gives none. */
function read(text = ''): v.InferOutput<typeof File> {
  try {
    return v.parse(File, parseToml(text), { abortEarly: true });
  } catch {
    return v.parse(File, {});
  }
}

type Named = v.InferOutput<typeof Named>;
type Pinned = v.InferOutput<typeof Pinned>;

const idOf = ({ id, name }: Named): string => id ?? name ?? '';
const edgesOf = (names: Named[] = []): [string, string][] =>
  names.map((it) => [it.name ?? idOf(it), idOf(it)]);

function pinOf(source: Pinned['source'], edges: [string, string][]): Pin {
  return { source: source && !('root' in source) ? source : null, dependencies: new Map(edges) };
}

function pinsOf(pins: Record<string, Pinned>): Pins {
  const convert = ({ source, deps = {} }: Pinned): Pin => pinOf(source, Object.entries(deps));
  const root = Object.values(pins).find(({ source }) => source && 'root' in source);
  const byId = new Map(Object.entries(pins).map(([id, pin]) => [id, convert(pin)]));
  return { root: root ? convert(root) : null, byId };
}

function recordOf([environment, it]: [string, v.InferOutput<typeof Recorded>]): PublishRecord[] {
  const originalId = it['original-id'] ?? it['original-published-id'];
  if (!originalId) return [];
  const packageId = it['published-at'] ?? it['latest-published-id'] ?? originalId;
  const compiler = it['toolchain-version']?.slice(0, 40) ?? null;
  return [{ environment, chainId: it['chain-id'] ?? null, originalId, packageId, compiler }];
}
