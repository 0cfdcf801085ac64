import * as v from 'valibot';

// What Sui's resolver answers. Loose objects go back to the compiler with all their fields.

const GitSource = v.object({
  type: v.literal('git'),
  git: v.string(),
  rev: v.string(),
  subdir: v.nullish(v.string(), ''),
});

const Source = v.variant('type', [
  GitSource,
  v.object({ type: v.literal('local'), local: v.string() }),
  v.object({ type: v.picklist(['root', 'unsupported']) }),
]);

const Group = v.looseObject({
  name: v.string(),
  displayName: v.nullish(v.string()),
  files: v.record(v.string(), v.string()),
  addressMapping: v.nullish(v.record(v.string(), v.string()), {}),
  publishedIdForOutput: v.nullish(v.string()),
  source: Source,
});

export const Groups = v.object({
  status: v.literal('ok'),
  rootFiles: v.object({ 'Move.toml': v.string() }),
  dependencies: v.array(Group),
});

/** No packages: the lock file is of an older format, damaged, or not for this environment. */
export const LockPlan = v.object({
  packages: v.optional(v.array(v.looseObject({ id: v.string(), source: Source }))),
});

export const Step = v.variant('status', [
  Groups,
  v.object({ status: v.literal('error'), error: v.string() }),
  v.object({
    status: v.literal('needFetch'),
    requests: v.pipe(
      v.array(
        v.object({
          // It is given back as it came, to say which request a package answers.
          source: GitSource,
          dependencyName: v.string(),
          parentSource: Source,
        }),
      ),
      v.nonEmpty(),
    ),
  }),
]);

export type GitSource = v.InferOutput<typeof GitSource>;
export type Group = v.InferOutput<typeof Group>;
export type Groups = v.InferOutput<typeof Groups>;
