import { createHash } from 'node:crypto';
import { repositoryId } from '../build/workflow-run';

/** A file's contents, or the target of a symbolic link. */
export type Content = string | Uint8Array | { link: string };

export interface CommitOptions {
  hash?: string;
  /** By default the tip of `main`. Null starts a history of its own. */
  parent?: string | null;
  /** Null leaves it on no branch, as a fork's commit is: served by its hash, and that is all. */
  branch?: string | null;
  tag?: string;
  annotatedTag?: string;
  /** The number of a pull request whose head it is. */
  pull?: number;
  /** ISO 8601. */
  time?: string;
}

export type Repository = ReturnType<typeof createRepository>;

const sha1 = (...parts: (string | Uint8Array)[]) =>
  parts.reduce((hash, part) => hash.update(part), createHash('sha1')).digest('hex');

/** A repository with every object of its fork network, as GitHub stores it. */
export function createRepository(name: string) {
  const blobs = new Map<string, Buffer>();
  const commits = new Map<string, { parent: string | null; top; time: string }>();
  const refs = new Map<string, { type: 'commit' | 'tag'; sha: string }>();
  const tags = new Map<string, { type: 'commit'; sha: string }>();

  function blobOf(content: Content) {
    const isLink = typeof content === 'object' && 'link' in content;
    const bytes = Buffer.from(isLink ? content.link : content);
    const sha = sha1(`blob ${bytes.length}\0`, bytes);
    blobs.set(sha, bytes);
    return { mode: isLink ? '120000' : '100644', type: 'blob', sha, size: bytes.length };
  }

  function treeOf(files: [string[], Content][]) {
    const children = new Map(
      [...Map.groupBy(files, ([path]) => path[0])]
        .sort(([a], [b]) => (a < b ? -1 : 1))
        .map(([child, below]) => [
          child,
          below[0][0].length === 1
            ? blobOf(below[0][1])
            : treeOf(below.map(([path, content]) => [path.slice(1), content])),
        ]),
    );
    const sha = sha1(...[...children].map(([child, node]) => `${node.mode} ${child} ${node.sha}`));
    return { mode: '040000', type: 'tree', sha, children };
  }

  const peel = (ref: string) => {
    const object = refs.get(ref);
    return object?.type === 'tag' ? tags.get(object.sha)!.sha : object?.sha;
  };

  return {
    ...{ name, url: `https://github.com/${name}`, blobs, commits, refs, tags, peel },
    id: repositoryId(name),
    private: false,

    commit(files: Record<string, Content>, options: CommitOptions = {}): string {
      const { parent = peel('heads/main') ?? null, branch = 'main' } = options;
      const top = treeOf(Object.entries(files).map(([path, text]) => [path.split('/'), text]));
      const sha = options.hash ?? sha1(name, top.sha, `${parent}`);
      const pointer = { type: 'commit', sha } as const;
      commits.set(sha, { parent, top, time: options.time ?? '2024-01-01T00:00:00Z' });
      if (branch) refs.set(`heads/${branch}`, pointer);
      if (options.tag) refs.set(`tags/${options.tag}`, pointer);
      if (options.pull) refs.set(`pull/${options.pull}/head`, pointer);
      if (options.annotatedTag) {
        const tag = sha1('tag', options.annotatedTag, sha);
        tags.set(tag, pointer);
        refs.set(`tags/${options.annotatedTag}`, { type: 'tag', sha: tag });
      }
      return sha;
    },

    /** Any name that `git rev-parse` takes, a pull request's and a short hash included. */
    resolve(revision: string): string | undefined {
      const name = revision === 'HEAD' ? 'main' : revision.replace(/^refs\//, '');
      const named = peel(name) ?? peel(`tags/${name}`) ?? peel(`heads/${name}`);
      const isHash = /^[0-9a-f]{4,40}$/.test(name);
      return named ?? [...commits.keys()].find((sha) => isHash && sha.startsWith(name));
    },

    nodeAt(commit: string, path: string) {
      const segments = path.split('/').filter(Boolean);
      return segments.reduce((node, name) => node?.children?.get(name), commits.get(commit)?.top);
    },

    /** The commit and all before it, newest first. */
    history(commit: string): string[] {
      const line: string[] = [];
      for (let at: string | null = commit; at; at = commits.get(at)!.parent) line.push(at);
      return line;
    },
  };
}
