import * as v from 'valibot';
import type { LineageRef } from '../../protocol/watch';
import { FullId, Version } from '../../sui/schemas';
import { NetworkName } from '../settings/schema';

const HolderMark = v.union([
  v.object({ kind: v.picklist(['address', 'object']), id: FullId }),
  v.object({ kind: v.picklist(['inside', 'shared', 'nobody']) }),
]);
const Policy = v.picklist(['compatible', 'additive', 'dependencies-only', 'unknown']);

const Control = v.object({
  holder: HolderMark,
  policy: v.nullable(Policy),
  signers: v.nullable(v.array(FullId)),
  objectVersion: v.nullable(Version),
});

const Change = v.variant('kind', [
  v.object({ kind: v.literal('upgraded'), from: Version, to: Version }),
  v.object({ kind: v.literal('lost-provenance') }),
  v.object({ kind: v.literal('other-repository'), from: v.string(), to: v.string() }),
  v.object({ kind: v.literal('holder'), from: HolderMark, to: HolderMark }),
  v.object({ kind: v.literal('policy'), from: Policy, to: Policy }),
  v.object({ kind: v.literal('aliases') }),
]);

export const WatchEntry = v.object({
  network: NetworkName,
  originalId: FullId,
  packageId: FullId,
  version: Version,
  /** Ahead of `version` between learning of an upgrade and finding the new version's ID. */
  latestVersion: Version,
  name: v.nullable(v.string()),
  /** Whether the latest version that got a verdict was `verified`. */
  verified: v.boolean(),
  /** The last one to sign. It outlasts lost provenance, so that a gap cannot hide a new signer. */
  repository: v.nullable(v.string()),
  /** A version that was first seen before the registry had its provenance. */
  awaited: v.optional(v.nullable(Version), null),
  /** Who could upgrade it at the last reading. Absent until there has been one. */
  control: v.optional(Control),
  changes: v.array(Change),
});

export type WatchEntry = v.InferOutput<typeof WatchEntry>;

export const WatchList = v.object({ watchVersion: v.literal(1), packages: v.array(WatchEntry) });

export type WatchList = v.InferOutput<typeof WatchList>;

export function sameLineage(a: LineageRef, b: LineageRef): boolean {
  return a.network === b.network && a.originalId === b.originalId;
}
