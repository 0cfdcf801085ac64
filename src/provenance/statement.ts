import * as v from 'valibot';

export interface SourceClaim {
  repository: string;
  commit: string | null;
}

/** An in-toto statement of an accepted kind, reduced to what the checks compare. */
export interface Statement {
  kind: 'generator' | 'attestation' | 'early-attestation';
  builderId: string;
  /** Every place in which the statement names its source. All must agree with the certificate. */
  sources: SourceClaim[];
  /** SHA-256 of each subject, in lower-case hex. */
  subjects: string[];
}

/** GitHub's build type until mid-2024. */
const EARLY_WORKFLOW = 'https://slsa-framework.github.io/github-actions-buildtypes/workflow/v1';

const Digests = v.optional(v.record(v.string(), v.string()));
const Resource = v.object({ uri: v.optional(v.string()), digest: Digests });
const Builder = v.object({ id: v.string() });

const common = {
  _type: v.picklist(['https://in-toto.io/Statement/v0.1', 'https://in-toto.io/Statement/v1']),
  subject: v.array(v.object({ digest: Digests })),
};

const Generator = v.object({
  ...common,
  predicateType: v.literal('https://slsa.dev/provenance/v0.2'),
  predicate: v.object({
    buildType: v.literal('https://github.com/slsa-framework/slsa-github-generator/generic@v1'),
    builder: Builder,
    invocation: v.optional(v.object({ configSource: v.optional(Resource) })),
    materials: v.optional(v.array(Resource)),
  }),
});

const ArtifactAttestation = v.object({
  ...common,
  predicateType: v.literal('https://slsa.dev/provenance/v1'),
  predicate: v.object({
    buildDefinition: v.object({
      buildType: v.picklist(['https://actions.github.io/buildtypes/workflow/v1', EARLY_WORKFLOW]),
      externalParameters: v.optional(
        v.object({ workflow: v.optional(v.object({ repository: v.optional(v.string()) })) }),
      ),
      resolvedDependencies: v.optional(v.array(Resource)),
    }),
    runDetails: v.object({ builder: Builder }),
  }),
});

const StatementJson = v.pipe(v.string(), v.parseJson(), v.union([Generator, ArtifactAttestation]));

/** Null for any payload that is not of an accepted kind. */
export function readStatement(payloadType: string, payload: Uint8Array): Statement | null {
  if (payloadType !== 'application/vnd.in-toto+json') return null;
  const parsed = v.safeParse(StatementJson, new TextDecoder().decode(payload));
  if (!parsed.success) return null;
  const { subject, predicate } = parsed.output;
  const subjects = subject.flatMap(({ digest }) => digest?.sha256?.toLowerCase() ?? []);

  if ('buildType' in predicate) {
    const resources = [
      predicate.invocation?.configSource,
      ...(predicate.materials ?? []).slice(0, 1),
    ];
    const sources = resources.map((resource) => sourceOf(resource, 'sha1'));
    return { kind: 'generator', builderId: predicate.builder.id, sources, subjects };
  }
  const { buildType, resolvedDependencies, externalParameters } = predicate.buildDefinition;
  const source = sourceOf(resolvedDependencies?.[0], 'gitCommit');
  const repository = externalParameters?.workflow?.repository ?? source.repository;
  const sources = [source, { ...source, repository }];
  const kind = buildType === EARLY_WORKFLOW ? 'early-attestation' : 'attestation';
  return { kind, builderId: predicate.runDetails.builder.id, sources, subjects };
}

/** A resource's URI is `git+<repository>@<ref>`. */
function sourceOf(resource: v.InferOutput<typeof Resource> | undefined, key: string): SourceClaim {
  const [repository = ''] = (resource?.uri ?? '').split('@refs/');
  return {
    repository: repository.replace(/@[0-9a-f]{40}$/, ''),
    commit: resource?.digest?.[key] ?? null,
  };
}
