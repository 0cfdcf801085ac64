import * as v from 'valibot';
import { messageOf } from '../../base/errors';
import { describeIssues } from '../../sui/schemas';
import { BuildError } from '../build-error';
import { parseToml, TomlTooLarge } from './toml';

const Text = v.optional(v.string());

const Written = v.object({
  git: Text,
  rev: Text,
  subdir: Text,
  local: Text,
  system: Text,
  r: v.optional(v.record(v.string(), v.unknown())),
  override: v.optional(v.boolean()),
  modes: v.optional(v.array(v.string())),
  'use-environment': Text,
  'published-at': Text,
  'original-id': Text,
});
type Written = v.InferOutput<typeof Written>;

const Dependencies = v.record(v.string(), Written);

const Toml = v.object({
  package: v.object({
    name: v.string(),
    edition: Text,
    'published-at': v.fallback(Text, undefined),
    'implicit-dependencies': v.fallback(v.optional(v.boolean(), true), true),
  }),
  dependencies: v.optional(Dependencies, {}),
  'dep-replacements': v.optional(v.record(v.string(), Dependencies), {}),
  environments: v.optional(v.record(v.string(), v.string()), {}),
  addresses: v.optional(v.record(v.string(), v.string())),
  'dev-addresses': v.optional(v.unknown()),
  'dev-dependencies': v.optional(v.unknown()),
});

export type Manifest = v.InferOutput<typeof Toml>;

export interface GitSource {
  git: string;
  /** Empty for the default branch. */
  rev: string;
  subdir: string;
}

export type Source = GitSource | { local: string } | { system: string } | { registry: string };

/** One dependency of a manifest, as it is in one environment. */
export interface Requirement {
  /** In a manifest of the newer kind, this is also the address by which the code names it. */
  name: string;
  source: Source;
  override: boolean;
  environment: string;
  /** Where the manifest says that it was published, in place of its own files. */
  published: { originalId: string; packageId: string } | null;
}

/** `where` names the package's folder in a message. */
export function parseManifest(text: string, where: string): Manifest {
  let toml: unknown;
  try {
    toml = parseToml(text);
  } catch (error) {
    if (error instanceof TomlTooLarge) {
      throw new BuildError('too-large', `Move.toml in ${where} ${error.message}.`);
    }
    throw new BuildError('manifest', `Move.toml in ${where} is not TOML.`, messageOf(error));
  }
  const parsed = v.safeParse(Toml, toml, { abortEarly: true });
  if (parsed.success) return parsed.output;
  throw new BuildError('manifest', `Move.toml in ${where}: ${describeIssues(parsed.issues)}`);
}

/** Sui takes a manifest with any of these tables for one of the kind from before version 1.63. */
export function isLegacy(manifest: Manifest): boolean {
  return !!(manifest.addresses ?? manifest['dev-addresses'] ?? manifest['dev-dependencies']);
}

/** What a build for publishing needs: `[dependencies]` with the environment's replacements. */
export function requirements(
  manifest: Manifest,
  environment: string,
  where: string,
): Requirement[] {
  const defaults = new Map(Object.entries(manifest.dependencies));
  const replaced = new Map(Object.entries(manifest['dep-replacements'][environment] ?? {}));
  return [...new Set([...defaults.keys(), ...replaced.keys()])].flatMap((name) => {
    const replacement = replaced.get(name);
    const written = replacement && sourceOf(replacement) ? replacement : defaults.get(name);
    if (written?.modes?.length) return [];
    const source = written && sourceOf(written);
    if (!source) {
      throw new BuildError(
        'unsupported',
        `The dependency ${name} of ${where} is not a git, local, system or Move Registry one.`,
      );
    }
    const { 'original-id': originalId, 'published-at': packageId } = replacement ?? {};
    return {
      name,
      source,
      override: written.override ?? false,
      environment: replacement?.['use-environment'] ?? environment,
      published: originalId && packageId ? { originalId, packageId } : null,
    };
  });
}

function sourceOf({ git, rev = '', subdir = '', local, system, r }: Written): Source | null {
  if (typeof r?.mvr === 'string') return { registry: r.mvr };
  if (git !== undefined) return { git, rev, subdir };
  if (local !== undefined) return { local };
  return system === undefined ? null : { system };
}
