import { createHash } from 'node:crypto';
import type { Identity } from './authority';

const GENERATOR_REPOSITORY = 'https://github.com/slsa-framework/slsa-github-generator';
const GENERATOR = `${GENERATOR_REPOSITORY}/.github/workflows/generator_generic_slsa3.yml@refs/tags/v2.1.0`;
const WORKFLOW = '.github/workflows/release.yml';
const ISSUER = 'https://token.actions.githubusercontent.com';

export interface Run {
  signer: 'generator' | 'github';
  repository: string;
  commit: string;
  tag: string;
  runner: string;
  /** The text of `bytecode.dump.json`. */
  subject: string;
}

/** GitHub's number for the first repository of this name or address. */
export const repositoryId = (name: string) =>
  createHash('sha1')
    .update(name.replace('https://github.com/', '').toLowerCase())
    .digest()
    .readUIntBE(0, 4);

/** The statement and the certificate's identity that a GitHub Actions run gives. */
export function describeRun(run: Run): { statement: object; identity: Identity } {
  const { repository, commit } = run;
  const ref = `refs/tags/${run.tag}`;
  const runId = String(13_000_000_000 + parseInt(commit.slice(0, 7), 16));
  const runUrl = `${repository}/actions/runs/${runId}/attempts/1`;
  const workflow = `${repository}/${WORKFLOW}@${ref}`;
  const signer = run.signer === 'generator' ? GENERATOR : workflow;
  const sha256 = createHash('sha256').update(run.subject).digest('hex');
  const facts = { ...run, ref, runId, runUrl, builder: { id: signer } };
  return {
    statement: {
      subject: [{ name: 'bytecode.dump.json', digest: { sha256 } }],
      ...(run.signer === 'generator' ? generatorStatement(facts) : githubStatement(facts)),
    },
    identity: {
      signer,
      extensions: {
        1: ISSUER,
        2: 'release',
        3: commit,
        4: 'Release',
        5: new URL(repository).pathname.slice(1),
        6: ref,
        8: ISSUER,
        9: signer,
        10: commit,
        11: run.runner,
        12: repository,
        13: commit,
        14: ref,
        15: String(repositoryId(repository)),
        16: repository.slice(0, repository.lastIndexOf('/')),
        17: '7',
        18: workflow,
        19: commit,
        20: 'release',
        21: runUrl,
        22: 'public',
      },
    },
  };
}

function generatorStatement({ repository, commit, ref, tag, runId, builder }) {
  const source = { uri: `git+${repository}@${ref}`, digest: { sha1: commit } };
  return {
    _type: 'https://in-toto.io/Statement/v0.1',
    predicateType: 'https://slsa.dev/provenance/v0.2',
    predicate: {
      builder,
      buildType: `${GENERATOR_REPOSITORY}/generic@v1`,
      invocation: {
        configSource: { ...source, entryPoint: WORKFLOW },
        environment: {
          github_event_name: 'release',
          // The generator copies the whole event, which is why real bundles fill two chunks.
          github_event_payload: { release: { tag_name: tag, body: 'Notes. '.repeat(1100) } },
          github_ref: ref,
          github_ref_type: 'tag',
          github_repository_id: String(repositoryId(repository)),
          github_repository_owner_id: '7',
          github_run_attempt: '1',
          github_run_id: runId,
          github_sha1: commit,
        },
      },
      metadata: { buildInvocationID: `${runId}-1`, reproducible: false },
      materials: [source],
    },
  };
}

function githubStatement({ repository, commit, ref, runner, runUrl, builder }) {
  return {
    _type: 'https://in-toto.io/Statement/v1',
    predicateType: 'https://slsa.dev/provenance/v1',
    predicate: {
      buildDefinition: {
        buildType: 'https://actions.github.io/buildtypes/workflow/v1',
        externalParameters: { workflow: { ref, repository, path: WORKFLOW } },
        internalParameters: {
          github: {
            event_name: 'release',
            repository_id: String(repositoryId(repository)),
            repository_owner_id: '7',
            runner_environment: runner,
          },
        },
        resolvedDependencies: [{ uri: `git+${repository}@${ref}`, digest: { gitCommit: commit } }],
      },
      runDetails: { builder, metadata: { invocationId: runUrl } },
    },
  };
}
