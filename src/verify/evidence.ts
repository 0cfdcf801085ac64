import * as v from 'valibot';
import { InputError } from '../base/errors';
import { inertJson } from '../base/json-text';
import { LIMITS } from '../base/limits';
import { FileTooLarge } from '../base/text-file';
import { DEPLOYMENT_FILES } from '../provenance/deployment-files';
import { NameRecord, Metadata } from '../provenance/name-record';
import { describeIssues, Base64, Digest, Id, Version } from '../sui/schemas';

const LineageEntry = v.object({
  packageId: Id,
  version: Version,
  /** Null where the node no longer knows it. */
  transaction: v.nullable(Digest),
});

const RepositoryFile = v.object({
  /** The signed commit, or the tip of the default branch. */
  revision: v.picklist(['signed', 'default']),
  folder: v.string(),
  name: v.picklist(DEPLOYMENT_FILES),
  text: v.pipe(v.string(), v.maxLength(LIMITS.repositoryFileBytes)),
});

const SigningRepository = v.object({
  repository: v.string(),
  commit: v.string(),
  /** Of the network, since lock files name a chain by it. */
  chainId: v.nullable(v.string()),
  /** Where the package's source is at the signed commit. Null if that is not clear. */
  ownFolder: v.nullable(v.string()),
  /** Each kind of file, in two folders at two revisions. */
  files: v.pipe(v.array(RepositoryFile), v.maxLength(DEPLOYMENT_FILES.length * 4)),
  /** Why not all of them could be read. */
  problem: v.nullable(v.pipe(v.string(), v.maxLength(1000))),
});

const ListedRepository = v.union([
  v.object({ id: v.nullable(v.string()) }),
  v.object({
    problem: v.pipe(v.string(), v.maxLength(1000)),
    reason: v.picklist(['network', 'rate-limited']),
  }),
]);

export const EvidenceSchema = v.object({
  evidenceVersion: v.literal(1),
  network: v.pipe(v.string(), v.nonEmpty(), v.maxLength(100)),
  packageId: Id,
  objectBcs: Base64,
  transactionBcs: v.nullable(Base64),
  lineage: v.pipe(v.array(LineageEntry), v.maxLength(LIMITS.versions)),
  registry: v.nullable(NameRecord),
  /** False where the node did not know the claimed transaction, so that it may be lagging. */
  claimedTransactionKnown: v.optional(v.boolean()),
  /** The PackageInfo's metadata at an earlier object version, when it described this package. */
  history: v.optional(v.object({ objectVersion: Version, metadata: Metadata })),
  /** What GitHub served of the repository that signed. */
  signingRepository: v.optional(SigningRepository),
  /** GitHub's ID for the repository in the listing, where that has another name than the signing one. */
  listedRepository: v.optional(ListedRepository),
});

export type LineageEntry = v.InferOutput<typeof LineageEntry>;
export type RepositoryFile = v.InferOutput<typeof RepositoryFile>;
export type SigningRepository = v.InferOutput<typeof SigningRepository>;
export type ListedRepository = v.InferOutput<typeof ListedRepository>;

/** All that `verify` needs, as the services returned it. It never carries a trusted root. */
export type Evidence = v.InferOutput<typeof EvidenceSchema>;

const Versioned = v.object({ evidenceVersion: v.number(), lineage: v.optional(v.unknown()) });

export function readEvidence(json: unknown): Evidence {
  if (!v.is(Versioned, json)) {
    throw new InputError('This is not an evidence file: it has no evidenceVersion number.');
  }
  if (json.evidenceVersion > 1) {
    throw new InputError(
      `The evidence file is of version ${json.evidenceVersion}. Update Sui Provenance to read it.`,
    );
  }
  if (Array.isArray(json.lineage) && json.lineage.length > LIMITS.versions) {
    const limit = LIMITS.versions.toLocaleString('en');
    throw new FileTooLarge(`The evidence file is over the limit of ${limit} versions.`);
  }
  const parsed = v.safeParse(EvidenceSchema, json, { abortEarly: true });
  if (parsed.success) return parsed.output;
  throw new InputError(`The evidence file is damaged: ${describeIssues(parsed.issues)}`);
}

export function evidenceText(evidence: Evidence): string {
  return inertJson(evidence);
}
