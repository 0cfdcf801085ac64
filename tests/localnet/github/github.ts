import { GENERATIONS } from '../../../src/rebuild/build/generations';
import { createGithub } from '../../../src/services/github/client';
import { createHttp } from '../../../src/services/http';
import { FRAMEWORK, type Files } from '../build/sources';
import { plainText, type Exchange, type Handler, type Reply } from '../http/exchange';
import type { World } from '../world';
import { createRepository, type Repository } from './repository';
import { answerRest, NOT_FOUND, refusal } from './rest';

export const API = 'api.github.com';
export const RAW = 'raw.githubusercontent.com';
export const TOKEN = 'ghp_localnet';

export type GithubStandIn = ReturnType<typeof serveGithub>;

export const under = <Value>(folder: string, files: Record<string, Value>) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]));

/** MystenLabs/sui, as far as the stand-in framework goes. */
export const FRAMEWORK_FILES: Files = Object.assign(
  {},
  ...Object.entries(FRAMEWORK).map(([folder, files]) => under(folder, files)),
);

interface Host {
  port: number;
  worlds: Record<string, World>;
  serve(host: string, handler: Handler): unknown;
}

const defaults = () => ({
  /** API calls left in this hour. */
  remaining: { anonymous: 60, token: 5000 },
  /** Seconds since 1970. */
  reset: Math.floor(Date.now() / 1000) + 3600,
  /** GitHub documents both. */
  limitStatus: 403 as 403 | 429,
  treeLimit: 100_000,
  calls: [] as { host: string; path: string; authorization: string | undefined }[],
});

/**
 * GitHub on the localnet, with a commit and a tag for every snapshot that its worlds have built.
 * Outside a browser, the two hosts are folders of `base`.
 */
export function serveGithub(net: Host) {
  const repositories = new Map<string, Repository>();
  const pushed = new Set<string>();
  const state = defaults();
  const base = `http://127.0.0.1:${net.port}/`;

  /** Creates it, empty, if it is new. */
  function repository(address: string): Repository {
    const name = address.replace('https://github.com/', '');
    const found = repositories.get(name.toLowerCase()) ?? createRepository(name);
    repositories.set(name.toLowerCase(), found);
    return found;
  }

  for (const { framework } of GENERATIONS.toReversed()) {
    repository('MystenLabs/sui').commit(FRAMEWORK_FILES, { hash: framework.padEnd(40, '0') });
  }

  function visible(name: string, hasToken: boolean): Repository | undefined {
    for (const snapshot of Object.values(net.worlds).flatMap((world) => world.snapshots)) {
      const { path, files, commit: hash, tag } = snapshot;
      if (!pushed.has(hash))
        repository(snapshot.repository).commit(under(path, files), { hash, tag });
      pushed.add(hash);
    }
    const found = repositories.get(name.toLowerCase());
    return found?.private && !hasToken ? undefined : found;
  }

  function api({ url, headers }: Exchange, pathname: string): Reply {
    const { authorization, accept = '' } = headers;
    if (!headers['user-agent']) return plainText('Request forbidden by administrative rules.', 403);
    const who = authorization ? 'token' : 'anonymous';
    const [, name = '', path = ''] = /^\/repos\/([^/]+\/[^/]+)(?:\/(.*))?$/s.exec(pathname) ?? [];
    const found = visible(name, who === 'token');
    let reply: Reply;
    if (authorization && authorization !== `Bearer ${TOKEN}`) {
      reply = refusal(401, 'Bad credentials');
    } else if (pathname === '/rate_limit') {
      reply = { json: { rate: { remaining: state.remaining[who], reset: state.reset } } };
    } else if (state.remaining[who] === 0) {
      reply = refusal(state.limitStatus, 'API rate limit exceeded.');
    } else if (found && found.name.toLowerCase() !== name.toLowerCase()) {
      const location = `${url.pathname.replace(name, found.name)}${url.search}`;
      return { ...refusal(301, 'Moved Permanently'), headers: { location } };
    } else {
      state.remaining[who]--;
      const asked = { path: decodeURIComponent(path), query: url.searchParams, accept };
      reply = found ? answerRest(found, { ...asked, treeLimit: state.treeLimit }) : NOT_FOUND;
    }
    const limits = {
      'x-ratelimit-remaining': `${state.remaining[who]}`,
      'x-ratelimit-reset': `${state.reset}`,
      'access-control-expose-headers': 'Retry-After, X-RateLimit-Remaining, X-RateLimit-Reset',
    };
    return { ...reply, headers: limits };
  }

  function raw(_: Exchange, pathname: string): Reply {
    const [, owner, name, revision, ...path] = pathname.split('/').map(decodeURIComponent);
    const found = visible(`${owner}/${name}`, false);
    const node = found?.nodeAt(found.resolve(revision) ?? '', path.join('/'));
    const body = node?.type === 'blob' && found!.blobs.get(node.sha);
    return body ? { body } : plainText('404: Not Found', 404);
  }

  for (const [host, answer] of Object.entries({ [API]: api, [RAW]: raw })) {
    const logged = (request: Exchange, path: string): Reply => {
      state.calls.push({ host, path, authorization: request.headers.authorization });
      return answer(request, path);
    };
    net.serve(host, (request) => logged(request, request.url.pathname));
    net.serve(`127.0.0.1:${net.port}`, (request) => {
      const { pathname } = request.url;
      const ours = pathname.startsWith(`/${host}/`);
      return ours ? logged(request, pathname.slice(host.length + 1)) : undefined;
    });
  }

  return {
    repository,
    /** The old name leads to it until another repository takes that name. */
    rename(from: string, to: string): void {
      const renamed = visible(from, true)!;
      renamed.name = to;
      repositories.set(to.toLowerCase(), renamed);
    },
    /** Somebody else creates an empty repository under this name. */
    takeName(name: string): Repository {
      visible(name, true);
      const taken = createRepository(name);
      taken.id++;
      repositories.set(name.toLowerCase(), taken);
      return taken;
    },
    state,
    /** The repository with all that has been built from it so far. */
    find: (address: string) => visible(address.replace('https://github.com/', ''), true)!,
    base,
    /** The product's own client, with its requests turned to the stand-in. */
    client: (http = createHttp({ retries: 0 }), token: string | null = null) =>
      createGithub(
        (request) => http({ ...request, url: request.url.replace('https://', base) }),
        token,
      ),
    callsTo: (host: string) => state.calls.filter((call) => call.host === host),
    /** A new hour, and an empty log. The repositories stay. */
    reset: () => void Object.assign(state, defaults()),
  };
}
