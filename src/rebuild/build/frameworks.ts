import type { Store } from '../../lookup/cache/store';
import { typedStore } from '../../lookup/cache/typed-store';
import type { Github } from '../../services/github/client';
import type { BuiltFramework } from '../report';
import { FRAMEWORK_REPOSITORY, isRelease } from '../source/framework';
import type { Repositories } from '../source/repositories';
import type { SourceTree } from '../source/tree';
import { releaseOf, type Generation } from './generations';

/** One framework to try. It costs no request until it is opened. Null: there is no such one. */
export interface FrameworkChoice {
  chosenBy: BuiltFramework['chosenBy'];
  open(): Promise<SourceTree | null>;
}

export interface FrameworkHints {
  /** The revision that the source names. */
  written: string | null;
  /** The compiler that it records. */
  recorded: string | null;
  network: string;
  publishedAt(): Promise<string | null>;
}

interface Sources {
  github: Github;
  store: Store;
  repositories: Repositories;
}

/**
 * The likeliest first. Macros are compiled into the package, so the framework's commit decides
 * bytes. Most sources name a branch, which has moved on since, often past what a compiler can read.
 */
export function frameworksFor(
  generation: Generation,
  { written, recorded, network, publishedAt }: FrameworkHints,
  sources: Sources,
): FrameworkChoice[] {
  const find = (revision: string | null) =>
    revision === null
      ? Promise.resolve(null)
      : sources.repositories.find(FRAMEWORK_REPOSITORY, revision);
  const isPinned = written !== null && (/^[0-9a-f]{7,40}$/i.test(written) || isRelease(written));
  const branch = isPinned ? null : written;
  const channel = network === 'testnet' ? 'testnet' : 'mainnet';

  async function atTheTime(): Promise<SourceTree | null> {
    const time = await publishedAt();
    const name = branch ?? `framework/${channel}`;
    return time ? sources.repositories.findAt(FRAMEWORK_REPOSITORY, name, time) : null;
  }

  const own = { chosenBy: 'compiler', open: () => find(generation.framework) } as const;
  const time = { chosenBy: 'time', open: atTheTime } as const;
  const release = async () => find(await releaseTag(recorded, channel, sources));
  // With no hint at all, the compiler's own framework is as likely as any, and costs least.
  const guesses = written === null && recorded === null ? [own, time] : [time];
  return [
    { chosenBy: 'pinned', open: () => find(isPinned ? written : null) },
    { chosenBy: 'release', open: release },
    ...guesses,
    { chosenBy: 'branch', open: () => find(branch) },
    own,
  ];
}

/** The tag of that version. Many reached no network, and then its last patch stands in. */
async function releaseTag(
  version: string | null,
  channel: string,
  { github, store }: Sources,
): Promise<string | null> {
  const minor = releaseOf(version);
  if (minor === null) return null;
  const known = typedStore<string[]>(store, 'github-1/releases');
  for (const prefix of new Set([channel, 'testnet'].map((it) => `${it}-v1.${minor}.`))) {
    const cached = await known.get(prefix);
    const tags = cached ?? (await github.tagsStartingWith(FRAMEWORK_REPOSITORY, prefix));
    if (!cached && tags.length > 0) await known.put(prefix, tags);
    const releases = tags
      .filter(isRelease)
      .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
    const tag = releases.find((it) => it.endsWith(`-v${version}`)) ?? releases.at(-1);
    if (tag) return tag;
  }
  return null;
}
