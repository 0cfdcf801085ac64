import type { Reply } from '../http/exchange';
import type { Repository } from './repository';

export const refusal = (status: number, message: string): Reply => ({
  status,
  json: { message, documentation_url: 'https://docs.github.com/rest', status: `${status}` },
});

export const NOT_FOUND = refusal(404, 'Not Found');

interface Asked {
  /** What follows `/repos/OWNER/NAME/`, decoded. */
  path: string;
  query: URLSearchParams;
  accept: string;
  /** The most entries in one tree. */
  treeLimit: number;
}

/** The routes of GitHub's REST API that are about one repository. */
export function answerRest(repository: Repository, asked: Asked): Reply {
  const { path, query, accept } = asked;
  if (path === '')
    return { json: { id: repository.id, full_name: repository.name, default_branch: 'main' } };
  if (path === 'tags' || path === 'branches') return tips(repository, path, query);
  const [, route, rest] =
    /^(git\/(?:ref|matching-refs|tags|trees|blobs)|commits|compare)(?:\/(.+))?$/s.exec(path) ?? [];
  if (!route || (!rest && route !== 'commits')) return NOT_FOUND;
  if (repository.commits.size === 0) {
    return route === 'compare' ? NOT_FOUND : refusal(409, 'Git Repository is empty.');
  }
  if (route === 'git/trees') return tree(repository, rest, asked);
  if (route === 'compare') return compare(repository, rest);
  if (route === 'git/matching-refs') {
    const matching = [...repository.refs].filter(([ref]) => ref.startsWith(rest));
    return { json: matching.map(([ref, object]) => ({ ref: `refs/${ref}`, object })) };
  }
  if (route === 'commits' && !rest) return history(repository, query);
  if (route === 'commits') {
    const sha = repository.resolve(rest);
    if (!sha) return refusal(422, `No commit found for SHA: ${rest}`);
    return accept.endsWith('.sha') ? { body: sha } : { json: { sha } };
  }
  if (route === 'git/blobs') {
    const bytes = repository.blobs.get(rest);
    if (!bytes) return NOT_FOUND;
    const json = { sha: rest, content: bytes.toString('base64'), encoding: 'base64' };
    return accept.includes('.raw') ? { body: bytes } : { json };
  }
  const object = (route === 'git/ref' ? repository.refs : repository.tags).get(rest);
  return object ? { json: { object } } : NOT_FOUND;
}

function tips(repository: Repository, kind: string, query: URLSearchParams): Reply {
  const prefix = kind === 'tags' ? 'tags/' : 'heads/';
  const json = [...repository.refs.keys()]
    .filter((ref) => ref.startsWith(prefix))
    .map((ref) => ({ name: ref.slice(prefix.length), commit: { sha: repository.peel(ref) } }));
  return { json: json.slice(0, Math.min(Number(query.get('per_page') ?? 30), 100)) };
}

function history(repository: Repository, query: URLSearchParams): Reply {
  const { sha = 'HEAD', path, since, until, per_page = 30, page = 1 } = Object.fromEntries(query);
  const tip = repository.resolve(sha);
  if (!tip) return NOT_FOUND;
  const json = repository.history(tip).flatMap((sha) => {
    const { parent, time: date } = repository.commits.get(sha)!;
    const [now, before] = [sha, parent ?? ''].map((it) => repository.nodeAt(it, path ?? '')?.sha);
    const isOut = Date.parse(date) < Date.parse(since) || Date.parse(date) > Date.parse(until);
    return isOut || (path && now === before) ? [] : { sha, commit: { committer: { date } } };
  });
  const size = Math.min(Number(per_page), 100);
  return { json: json.slice((Number(page) - 1) * size, Number(page) * size) };
}

function tree(repository: Repository, name: string, { query, treeLimit }: Asked): Reply {
  const [revision, ...path] = name.split(':');
  const node = repository.nodeAt(repository.resolve(revision) ?? '', path.join(':'));
  if (!node) return NOT_FOUND;
  if (!node.children) return refusal(422, 'Invalid object requested. SHA must identify a tree.');
  const list = (children, prefix: string) =>
    [...children].flatMap(([child, { children: below, ...entry }]) => [
      { path: prefix + child, ...entry },
      ...(below && query.has('recursive') ? list(below, `${prefix}${child}/`) : []),
    ]);
  const entries = list(node.children, '');
  const truncated = entries.length > treeLimit;
  return { json: { sha: node.sha, tree: entries.slice(0, treeLimit), truncated } };
}

function compare(repository: Repository, range: string): Reply {
  const [base, head] = range.split('...').map((revision) => repository.resolve(revision));
  if (!base || !head) return NOT_FOUND;
  const sha = repository.history(head).find((it) => repository.history(base).includes(it));
  if (!sha) return refusal(404, `No common ancestor between ${range.replace('...', ' and ')}.`);
  const onLine = sha === head ? 'behind' : sha === base ? 'ahead' : 'diverged';
  return { json: { status: base === head ? 'identical' : onLine, merge_base_commit: { sha } } };
}
