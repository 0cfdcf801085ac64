import type { Authority } from '../build/authority';
import { dumpText } from '../build/compiler';
import { extractParameters } from '../build/parameters';
import { describeRun, type Run } from '../build/workflow-run';
import type { Chain } from '../chain/chain';
import type { Release } from '../chain/packages';
import type { Metadata, Registry } from './registry';

export interface AttestOptions extends Partial<Run> {
  authority?: Authority;
  /** The version of the publishing action whose keys are written. */
  action?: '0.3.9' | '0.3.7' | '0.3.6' | '0.2.6';
  chunkSize?: number;
  /** Changes the bundle after it is signed. */
  editBundle?: (bundle) => object;
  /** Changes the keys before they are written. */
  editMetadata?: (metadata: Metadata) => Metadata;
  /** What is written as git info; by default the repository and commit that were signed. */
  gitInfo?: { repository: string; path: string; tag: string } | null;
}

const toBase64 = (text: string) => Buffer.from(text).toString('base64');

export function provenanceActions(chain: Chain, registry: Registry, authority: Authority) {
  /** The bundle that a workflow's run gives for the release. */
  async function sign(release: Release, options: AttestOptions = {}) {
    const { editBundle = (bundle) => bundle } = options;
    const { statement, identity } = describeRun(runOf(release, options));
    const time = new Date(chain.transactions.get(release.transaction)!.timestamp - 95_000);
    return editBundle(await (options.authority ?? authority).sign(statement, identity, time));
  }

  return {
    sign,

    /** Does what the publishing action does: signs, replaces the provenance keys, sets git info. */
    async attest(release: Release, name: string, options: AttestOptions = {}): Promise<void> {
      const { editMetadata = (keys) => keys } = options;
      const run = runOf(release, options);
      const keys = editMetadata(provenanceKeys(release, await sign(release, options), options));

      if (options.action === '0.2.6') registry.setAppMetadata(name, keys);
      else {
        const old = Object.keys(registry.metadataOf(name)).filter((key) => key.startsWith('prov_'));
        registry.setMetadata(name, { ...Object.fromEntries(old.map((k) => [k, null])), ...keys });
      }
      const { gitInfo = { repository: run.repository, path: run.path, tag: run.commit } } = options;
      if (gitInfo) registry.setGitInfo(name, release.version, gitInfo);
    },

    /** Gives a copy the very bundle and git info that stand under the original's name. */
    copyProvenance(originalName: string, copy: Release, name: string, gitInfo = {}): void {
      const keys = Object.entries(registry.metadataOf(originalName)).filter(([key]) =>
        key.startsWith('prov_'),
      );
      registry.setMetadata(name, { ...Object.fromEntries(keys), prov_tx: copy.transaction });
      const { repository, path, commit: tag } = copy.snapshot;
      registry.setGitInfo(name, copy.version, { repository, path, tag, ...gitInfo });
    },
  };
}

function runOf(release: Release, options: AttestOptions) {
  const defaults = { signer: 'generator', runner: 'github-hosted' } as const;
  return { ...defaults, ...release.snapshot, subject: dumpText(release.dump), ...options };
}

function provenanceKeys(release: Release, bundle: object, options: AttestOptions): Metadata {
  const { action = '0.3.9', chunkSize = 16_380 } = options;
  const chunks = (prefix: string, text: string) =>
    Object.fromEntries(
      Array.from({ length: Math.ceil(text.length / chunkSize) }, (_, n) => [
        `${prefix}_${n}`,
        text.slice(n * chunkSize, (n + 1) * chunkSize),
      ]),
    );
  const jsonl = toBase64(`${JSON.stringify(bundle)}\n`);
  if (action === '0.2.6') return { tx_digest: release.transaction, ...chunks('provenance', jsonl) };
  const parameters = JSON.stringify(extractParameters(release.source));
  return {
    [action === '0.3.6' ? 'prov_tx_' : 'prov_tx']: release.transaction,
    ...chunks('prov_jsonl', jsonl),
    ...chunks('prov_params', action === '0.3.9' ? toBase64(parameters) : parameters),
  };
}
