import { once } from '../base/once';
import type { Store } from '../lookup/cache/store';
import { typedStore } from '../lookup/cache/typed-store';
import type { Github } from '../services/github/client';
import type { Dependency } from './build/dependencies';
import { GENERATIONS } from './build/generations';
import { failureOf } from './build-error';
import type { BuiltSource, Warning } from './report';
import { FRAMEWORK_FOLDER, FRAMEWORK_REPOSITORY, frameworkAddress } from './source/framework';
import { parseGithubUrl } from './source/github-url';
import type { Repositories } from './source/repositories';
import type { Located, SourceTree } from './source/tree';

interface Sources {
  github: Github;
  store: Store;
  repositories: Repositories;
}

/** Each costs an API call. */
const MOST_BRANCHES = 5;
const RELEASE_BRANCHES = ['framework/mainnet', 'framework/testnet', 'mainnet', 'testnet'];

/** Macros bring a dependency's code into the package, and nobody thinks to read the framework's. */
export function foreignFrameworks(dependencies: Dependency[]): Warning[] {
  return dependencies
    .filter(({ framework, located }) => framework && !frameworkAddress(placeOf(located)))
    .map(({ name }) => ({ kind: 'foreign-framework', dependency: name }));
}

/** The mark names one commit, so that commit must hold every module. */
export function outsideModules(root: Located, dependencies: Dependency[]): Warning[] {
  return dependencies
    .filter(({ placement, located }) => placement.by === 'bundled' && located.tree !== root.tree)
    .map(({ name }) => ({ kind: 'outside-modules', dependency: name }));
}

/**
 * GitHub serves the commits of every fork under the parent's name, so a hash alone does not show
 * whose code it is. This warns of each one that cannot be traced to a branch or tag.
 */
export async function unconfirmedCommits(
  { github, store, repositories }: Sources,
  source: BuiltSource,
  dependencies: Dependency[],
): Promise<Warning[]> {
  const confirmed = typedStore<true>(store, 'github-1/confirmed');
  const bases = once<Promise<string | null>>();
  const mergeBase = (repository: string, base: string, commit: string) =>
    bases(`${repository} ${base} ${commit}`, () => github.mergeBase(repository, base, commit));

  async function onAny(repository: string, branches: string[], commit: string): Promise<boolean> {
    for (const branch of branches) {
      if ((await mergeBase(repository, branch, commit)) === commit) return true;
    }
    return false;
  }

  async function isOwnCommit(repository: string, commit: string): Promise<boolean> {
    if (await onAny(repository, ['HEAD'], commit)) return true;
    if ((await github.tips(repository, 'tags')).some((tag) => tag.commit === commit)) return true;
    const tips = (await github.tips(repository, 'branches')).map((branch) => branch.commit);
    return tips.includes(commit) || onAny(repository, tips.slice(0, MOST_BRANCHES), commit);
  }

  /** A release is a few commits off the main branch, and seldom changes the framework. */
  async function isSuiFramework({ tree, path }: Located, commit: string): Promise<boolean> {
    if (GENERATIONS.some(({ framework }) => framework === commit)) return true;
    const base = await mergeBase(FRAMEWORK_REPOSITORY, 'HEAD', commit);
    if (base === commit) return true;
    const onMain = base && (await repositories.open(FRAMEWORK_REPOSITORY, base));
    const id = await folderId(tree, path);
    if (onMain && id && id === (await folderId(onMain, path))) return true;
    return onAny(FRAMEWORK_REPOSITORY, RELEASE_BRANCHES, commit);
  }

  /** Null once it is confirmed, else what to say. A fault leaves it unconfirmed. */
  async function doubt(
    repository: string,
    commit: string,
    path: string,
    ask: () => Promise<boolean>,
  ) {
    const key = `${repository.toLowerCase()}@${commit}:${path}`;
    if (repositories.isNamed(repository, commit) || (await confirmed.get(key))) return null;
    try {
      if (!(await ask())) return { detail: null };
    } catch (error) {
      const { detail, retryAt } = failureOf(error);
      return { detail: retryAt ? `${detail} Try again after ${retryAt}.` : detail };
    }
    await confirmed.put(key, true);
    return null;
  }

  const warnings: Warning[] = [];
  const repository = parseGithubUrl(source.repository ?? '')?.repository;
  const { commit: built, origin } = source;
  // A certificate says in which repository its workflow ran, and on which commit.
  if (repository && built && origin !== 'attestation') {
    const found = await doubt(repository, built, '/', () => isOwnCommit(repository, built));
    if (found) warnings.push({ kind: 'unconfirmed-commit', ...found });
  }
  for (const { name, located } of dependencies) {
    const { commit, path } = placeOf(located);
    if (!commit || !frameworkAddress(placeOf(located))) continue;
    const ask = () => isSuiFramework(located, commit);
    const found = await doubt(FRAMEWORK_REPOSITORY, commit, path, ask);
    if (found) warnings.push({ kind: 'unconfirmed-framework', dependency: name, ...found });
  }
  return warnings;
}

const placeOf = ({ tree, path }: Located) => tree.place(path);

async function folderId(tree: SourceTree, path: string): Promise<string | undefined> {
  const entries = await tree.entries(FRAMEWORK_FOLDER);
  return entries.find((entry) => entry.path === path && entry.kind === 'folder')?.id;
}
