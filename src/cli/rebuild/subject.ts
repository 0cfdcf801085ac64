import { InputError } from '../../base/errors';
import { parseQuery } from '../../lookup/query/parse-query';
import { resolveQuery } from '../../lookup/query/resolve-query';
import { readBackground, readChainId } from '../../rebuild/background';
import { readNamedBack, type NamedBack } from '../../rebuild/named-back';
import type { Background } from '../../rebuild/task';
import { createGithub } from '../../services/github/client';
import { createHttp } from '../../services/http';
import { BUILT_IN_NETWORKS, findNetwork } from '../../sites/network';
import { checkedPackage, type CheckedPackage } from '../../verify/code-proof';
import type { Report } from '../../verify/report';
import { verify } from '../../verify/verify';
import type { Invocation } from '../arguments';
import { connect, trustOf } from '../connect';
import { readEvidenceFile } from '../files';
import { githubToken } from '../github-token';
import { cacheFolder, diskStore } from '../disk-store';

/** The package to rebuild, from a node or from an evidence file. */
export interface Subject {
  provenance: Report;
  mvrUrl: string | null;
  stored(): Promise<CheckedPackage>;
  background(): Promise<Background>;
  /** Null for signed code too, whose publisher is checked the same way. */
  namedBack(): Promise<NamedBack | null>;
}

/** As long as the extension trusts a file of a default branch, unless it is set otherwise. */
const LISTED_FOR_MS = 60 * 60_000;

export async function fromFile(path: string, { input, flags }: Invocation): Promise<Subject> {
  if (input !== '') throw new InputError('--evidence names the package. Give no other with it.');
  const evidence = await readEvidenceFile(path);
  const provenance = await verify(evidence, await trustOf(flags));
  const network = findNetwork(BUILT_IN_NETWORKS, { name: evidence.network });
  const { originalId } = provenance;
  return {
    provenance,
    mvrUrl: flags['mvr-url'] ?? network?.mvrUrl ?? null,
    stored: async () => checkedPackage(evidence),
    background: async () => ({ chainId: network?.chainId ?? null, originalId, publishedAt: null }),
    namedBack: async () => null,
  };
}

export async function fromNetwork(invocation: Invocation): Promise<Subject> {
  const { input } = invocation;
  const query = parseQuery(input);
  const lookup = await connect(invocation, query.network);
  const subject = await resolveQuery(query, lookup);
  if (subject.kind !== 'package')
    throw new InputError('Only a package has a source, and this is none.');
  const { packageId, name } = subject;
  const { report } = await lookup.check(packageId, { name });
  return {
    provenance: report,
    mvrUrl: lookup.network.mvrUrl,
    stored: () => lookup.movePackage(packageId),
    background: () => readBackground(lookup, packageId),
    namedBack: async () =>
      report.listing?.git && !report.publisher
        ? readNamedBack(await lookup.evidence(packageId, { name }), {
            github: createGithub(createHttp({ signal: invocation.signal }), githubToken()),
            store: diskStore(cacheFolder()),
            chainId: await readChainId(lookup),
            notBefore: Date.now() - LISTED_FOR_MS,
          })
        : null,
  };
}
