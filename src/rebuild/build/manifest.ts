import { stringify } from 'smol-toml';
import * as v from 'valibot';
import { messageOf } from '../../base/errors';
import { describeIssues } from '../../sui/schemas';
import { BuildError } from '../build-error';
import type { Lock } from './lock';
import { parseToml, TomlTooLarge } from './toml';

const Dependency = v.union([v.looseObject({}), v.string()]);

const Manifest = v.looseObject({
  package: v.looseObject({ name: v.string(), edition: v.optional(v.string()) }),
  dependencies: v.optional(v.record(v.string(), Dependency), {}),
  addresses: v.optional(v.record(v.string(), v.string())),
});

export type Manifest = v.InferOutput<typeof Manifest>;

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
  const parsed = v.safeParse(Manifest, toml, { abortEarly: true });
  if (parsed.success) return parsed.output;
  throw new BuildError('manifest', `Move.toml in ${where}: ${describeIssues(parsed.issues)}`);
}

/**
 * The manifest without what only tests need, which would be fetched for nothing. The compiler
 * cannot resolve a Move Registry name, so each becomes the source that the lock file pins for it.
 */
export function forResolver(manifest: Manifest, lock: Lock): string {
  const dependencies = Object.entries(manifest.dependencies).flatMap(([name, dependency]) => {
    if (typeof dependency === 'string') return [[name, dependency]];
    const { r: resolver, modes, ...rest } = dependency;
    if (Array.isArray(modes) && modes.length > 0) return [];
    if (resolver === undefined) return [[name, rest]];
    const pinned = lock.sources.get(name);
    if (pinned) return [[name, { ...rest, ...pinned }]];
    throw new BuildError(
      'unsupported',
      `The dependency ${name} is a registry name, and Move.lock pins no source for it.`,
    );
  });
  // Any of these tables marks the older kind of manifest, so an empty one stays.
  const tests = 'dev-dependencies' in manifest && { 'dev-dependencies': {} };
  return stringify({ ...manifest, ...tests, dependencies: Object.fromEntries(dependencies) });
}
