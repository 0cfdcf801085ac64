import * as v from 'valibot';
import { Id, Version } from '../sui/schemas';

export const Metadata = v.record(v.string(), v.string());
export type Metadata = v.InferOutput<typeof Metadata>;

/** The Move Registry's record of one name at one version. */
export const NameRecord = v.object({
  name: v.string(),
  metadata: v.nullable(Metadata),
  package_info: v.nullable(
    v.object({
      id: Id,
      git_table_id: v.optional(v.string()),
      default_name: v.nullish(v.string()),
      metadata: v.nullable(Metadata),
    }),
  ),
  git_info: v.nullable(v.object({ repository_url: v.string(), path: v.string(), tag: v.string() })),
  version: Version,
  package_address: Id,
});
export type NameRecord = v.InferOutput<typeof NameRecord>;
