import { LIMITS } from '../../base/limits';
import type { Store } from '../../lookup/cache/store';
import { typedStore } from '../../lookup/cache/typed-store';
import {
  readDeploymentFile,
  type Chain,
  type DeploymentFile,
} from '../../provenance/deployment-files';
import type { Github } from '../../services/github/client';
import { allOrSettled } from './all-or-settled';
import { deploymentFiles } from './find-package';
import { parseGithubUrl } from './github-url';
import { childPath } from './paths';
import type { Located } from './tree';

export interface Recording {
  repository: string;
  commit: string;
  time: string;
  /** From the top of the repository. */
  file: string;
}

interface Wanted {
  packageId: string;
  chain: Chain;
  publishedAt: string | null;
}

const PAGE = 100;
const MOST_PAGES = 3;
const READ_AT_ONCE = 8;
/** A commit's date is its author's clock. */
const CLOCK_SLACK_MS = 24 * 60 * 60_000;

/**
 * The first commit up to `tip` in which the package's folder records this ID. Publishing writes the
 * ID beside the source that it was built from, so that commit is the likeliest to hold it.
 */
export async function findRecording(
  github: Github,
  store: Store,
  tip: Located,
  { packageId, chain, publishedAt }: Wanted,
): Promise<Recording | null> {
  const place = tip.tree.place(tip.path);
  const repository = parseGithubUrl(place.repository ?? '')?.repository;
  const { commit: head } = place;
  if (!repository || !head) return null;
  const scope = repository.toLowerCase();
  const found = typedStore<Recording>(store, `github-1/recording/${scope}`);
  const pages = typedStore<{ commit: string; time: string }[]>(store, `github-1/history/${scope}`);
  const named = typedStore<string[]>(store, `github-1/named/${scope}/${JSON.stringify(chain)}`);
  const since = publishedAt && new Date(Date.parse(publishedAt) - CLOCK_SLACK_MS).toISOString();

  const changesOf = async (path: string) => {
    const changes: { commit: string; time: string }[] = [];
    for (let page = 1; page <= MOST_PAGES && changes.length === (page - 1) * PAGE; page++) {
      const query = { path, perPage: PAGE, page, ...(since && { since }) };
      const key = `${head} ${JSON.stringify(query)}`;
      const rows = (await pages.get(key)) ?? (await github.history(repository, head, query));
      await pages.put(key, rows);
      changes.push(...rows);
    }
    return changes.reverse();
  };

  const records = async (commit: string, name: DeploymentFile): Promise<boolean> => {
    const path = childPath(tip.path, name);
    let ids = await named.get(`${commit}:${path}`);
    if (!ids) {
      const bytes = await github.fileAt(repository, commit, path);
      if (!bytes || bytes.length > LIMITS.repositoryFileBytes) return false;
      ids = readDeploymentFile(name, new TextDecoder().decode(bytes), chain).packageIds;
      await named.put(`${commit}:${path}`, ids);
    }
    return ids.includes(packageId);
  };

  const firstIn = async (name: DeploymentFile): Promise<Recording[]> => {
    const file = childPath(tip.path, name);
    const changes = await changesOf(file);
    for (let at = 0; at < changes.length; at += READ_AT_ONCE) {
      const some = changes.slice(at, at + READ_AT_ONCE);
      const hit =
        some[(await allOrSettled(some.map((it) => records(it.commit, name)))).indexOf(true)];
      if (hit) return [{ repository, ...hit, file }];
    }
    return [];
  };

  const key = `${tip.path} ${packageId}`;
  const known = await found.get(key);
  if (known) return known;
  // An ID moves from file to file as Sui's tools change, so each has its own first commit.
  const present = (await deploymentFiles(tip)).map(({ name }) => name);
  const hits: Recording[] = [];
  for (const name of new Set([...present, 'Move.lock'] as const)) {
    if (name !== 'mvr.config.json') hits.push(...(await firstIn(name)));
  }
  const [first] = hits.sort((a, b) => Date.parse(a.time) - Date.parse(b.time));
  if (first) await found.put(key, first);
  return first ?? null;
}
