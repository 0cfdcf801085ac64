import { once } from '../../base/once';
import type { Store } from '../../lookup/cache/store';
import { typedStore } from '../../lookup/cache/typed-store';
import type { Github } from '../../services/github/client';
import { isRelease, isSuiRepository } from './framework';

export interface Resolved {
  commit: string;
  by: 'hash' | 'tag' | 'branch';
}

/** Turns the names of commits into hashes. Each is resolved once, so it cannot move meanwhile. */
export interface Revisions {
  /** Null where the repository has no such branch, tag or commit. Empty: the default branch. */
  resolve(repository: string, revision: string): Promise<Resolved | null>;
  /** The same, with a branch as it was at that time. Null too where it did not exist yet. */
  resolveAt(repository: string, revision: string, time: string): Promise<Resolved | null>;
  /** Keeps what was resolved for the next try, which would else spend its calls on the same. */
  suspend(retryAt: string): Promise<void>;
}

interface Suspended {
  until: number;
  answers: [string, Resolved | null][];
}

/** What `git check-ref-format` refuses. */
const NO_REF = /[\p{Cc} ~^:?*[\\]|\.\.|@\{|\/\/|^[/.]|\/\.|[/.]$/u;
const RESUME_WITHIN_MS = 60 * 60_000;

/** `job` names the rebuild, for a later try to go on from. */
export function createRevisions(github: Github, store: Store, job: string): Revisions {
  const lasting = typedStore<Resolved>(store, 'github-1/revision');
  const suspended = typedStore<Suspended | null>(store, 'github-1/suspended');
  const resolving = once<Promise<Resolved | null>>();
  const answers = new Map<string, Resolved | null>();
  let resumed: Promise<void> | undefined;

  async function resume(): Promise<void> {
    const earlier = await suspended.get(job);
    if (!earlier) return;
    if (earlier.until > Date.now()) earlier.answers.forEach(([key, it]) => answers.set(key, it));
    await suspended.put(job, null);
  }

  function remember(key: string, forGood: boolean, ask: () => Promise<Resolved | null>) {
    return resolving(key, async () => {
      await (resumed ??= resume());
      const known = answers.has(key) ? answers.get(key) : await lasting.get(key);
      if (known !== undefined) return known;
      const answer = await ask();
      answers.set(key, answer);
      if (answer && forGood) await lasting.put(key, answer);
      return answer;
    });
  }

  // Never `commits/NAME`, which also takes `pull/1/head` and other ways to name a fork's commit.
  async function byName(repository: string, name: string): Promise<Resolved | null> {
    if (name === 'HEAD') return found(await github.commit(repository, name), 'branch');
    if (NO_REF.test(name)) return null;
    const whole = /^refs\/((?:tags|heads)\/.+)/.exec(name)?.[1];
    for (const ref of whole ? [whole] : [`tags/${name}`, `heads/${name}`]) {
      const commit = await github.ref(repository, ref);
      if (commit) return { commit, by: ref.startsWith('tags/') ? 'tag' : 'branch' };
    }
    return null;
  }

  const keyOf = (repository: string, revision: string): string =>
    `${repository.toLowerCase()}@${revision || 'HEAD'}`;

  async function resolve(repository: string, revision: string): Promise<Resolved | null> {
    if (/^[0-9a-f]{40}$/i.test(revision)) return { commit: revision.toLowerCase(), by: 'hash' };
    const isHash = /^[0-9a-f]{7,39}$/i.test(revision);
    const forGood = isSuiRepository(repository) && (isHash || isRelease(revision));
    return remember(keyOf(repository, revision), forGood, async () =>
      isHash
        ? found(await github.commit(repository, revision), 'hash')
        : byName(repository, revision || 'HEAD'),
    );
  }

  return {
    resolve,
    async resolveAt(repository, revision, until) {
      const key = `${keyOf(repository, revision)} ${until}`;
      const known = await lasting.get(key);
      const tip = known ? null : await resolve(repository, revision);
      if (tip?.by !== 'branch') return known ?? tip;
      return remember(key, true, async () => {
        const [last] = await github.history(repository, tip.commit, { until, perPage: 1 });
        return found(last?.commit ?? null, 'branch');
      });
    },
    suspend: (retryAt) =>
      suspended.put(job, { until: Date.parse(retryAt) + RESUME_WITHIN_MS, answers: [...answers] }),
  };
}

function found(commit: string | null, by: Resolved['by']): Resolved | null {
  return commit ? { commit, by } : null;
}
