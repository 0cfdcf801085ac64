import * as v from 'valibot';
import { Id } from '../sui/schemas';
import type { RebuildReport } from './report';

const Text = v.nullable(v.string());
const PLACE = { repository: Text, ref: Text, commit: Text, path: v.string() };

export const MarkOrigin = v.picklist(['attestation', 'registry', 'user']);

/** The report of a rebuild that reproduced its package, which is the only kind that is kept. */
export const ReproducedReport: v.GenericSchema<unknown, RebuildReport> = v.object({
  rebuildVersion: v.literal(1),
  network: v.string(),
  packageId: Id,
  outcome: v.literal('reproduced'),
  doubts: v.optional(v.tuple([])),
  failure: v.null(),
  differences: v.null(),
  source: v.object({
    origin: v.union([MarkOrigin, v.picklist(['known', 'folder'])]),
    ...PLACE,
    recordedIn: v.optional(v.string()),
  }),
  compiler: v.object({ used: v.string(), recorded: Text }),
  framework: v.nullish(
    v.object({
      revision: v.string(),
      chosenBy: v.picklist(['pinned', 'release', 'time', 'branch', 'compiler']),
    }),
  ),
  dependencies: v.array(
    v.object({
      name: v.string(),
      ...PLACE,
      framework: v.boolean(),
      bundled: v.optional(v.boolean()),
    }),
  ),
  linkage: v.array(
    v.object({ originalId: Id, onChain: Id, inSource: v.nullable(Id), dependency: Text }),
  ),
  warnings: v.array(
    v.variant('kind', [
      v.object({ kind: v.literal('foreign-framework'), dependency: v.string() }),
      v.object({ kind: v.literal('unconfirmed-framework'), dependency: v.string(), detail: Text }),
      v.object({ kind: v.literal('unconfirmed-commit'), detail: Text }),
      v.object({ kind: v.literal('outside-modules'), dependency: v.string() }),
    ]),
  ),
  code: v.optional(v.object({ status: v.picklist(['proved', 'unproved']), detail: v.string() })),
  functions: v.array(
    v.object({
      module: v.string(),
      name: v.string(),
      file: v.string(),
      line: v.pipe(v.number(), v.safeInteger()),
      parameters: v.array(Text),
    }),
  ),
});
