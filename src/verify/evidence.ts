import * as v from 'valibot';
import { InputError } from '../errors';
import { NameRecord, Metadata } from '../provenance/name-record';
import { describeIssues, Base64, Digest, Id, Version } from '../sui/schemas';
import { parseJsonText } from '../text-file';

const LineageEntry = v.object({
  packageId: Id,
  version: Version,
  /** Null where the node no longer knows it. */
  transaction: v.nullable(Digest),
});

const Evidence = v.object({
  evidenceVersion: v.literal(1),
  network: v.pipe(v.string(), v.nonEmpty(), v.maxLength(100)),
  packageId: Id,
  objectBcs: Base64,
  transactionBcs: v.nullable(Base64),
  lineage: v.array(LineageEntry),
  registry: v.nullable(NameRecord),
  /** False where the node did not know the claimed transaction, so that it may be lagging. */
  claimedTransactionKnown: v.optional(v.boolean()),
  /** The PackageInfo's metadata at an earlier object version, when it described this package. */
  history: v.optional(v.object({ objectVersion: Version, metadata: Metadata })),
});

export type LineageEntry = v.InferOutput<typeof LineageEntry>;

/** All that `verify` needs, as the services returned it. It never carries a trusted root. */
export type Evidence = v.InferOutput<typeof Evidence>;

const Versioned = v.object({ evidenceVersion: v.number() });

export function parseEvidence(text: string): Evidence {
  const json = parseJsonText(text, 'The evidence file');
  if (!v.is(Versioned, json)) {
    throw new InputError('This is not an evidence file: it has no evidenceVersion number.');
  }
  if (json.evidenceVersion > 1) {
    throw new InputError(
      `The evidence file is of version ${json.evidenceVersion}. Update Sui Provenance to read it.`,
    );
  }
  const parsed = v.safeParse(Evidence, json);
  if (parsed.success) return parsed.output;
  throw new InputError(`The evidence file is damaged: ${describeIssues(parsed.issues)}`);
}

export function evidenceText(evidence: Evidence): string {
  return `${JSON.stringify(evidence, null, 2)}\n`;
}
