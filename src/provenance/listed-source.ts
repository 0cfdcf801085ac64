import type { NameRecord } from './name-record';
import { addressUrl } from './repository';

/** Where the registry's unsigned git info points, as far as its free text can be read. */
export interface ListedSource {
  /** `host/owner/name` in lower case. Null where the text is no repository's address. */
  repository: string | null;
  /** From the top of the repository, with no `.` or `..` in it. */
  folder: string;
}

const GITHUB_HOSTS = /^(?:www\.)?github\.com$|^raw\.githubusercontent\.com$/;

export function listedSource(git: NameRecord['git_info']): ListedSource {
  const url = git && addressUrl(git.repository_url);
  const [, owner, name, page = ''] =
    /^\/([^/]+)\/([^/@]+?)(?:\.git)?(?:@.*|(\/.*))?$/i.exec(url?.pathname ?? '') ?? [];
  const folder = plainFolder(git?.path ?? '') || folderOfPage(page);
  // `org/repo/move` and `n/a` have no host, and `github.com/orgs/acme` is an organisation's page.
  if (!url || !/\w\.\w/.test(url.hostname) || !name || owner === 'orgs') {
    return { repository: null, folder };
  }
  const host = GITHUB_HOSTS.test(url.host) ? 'github.com' : url.host.replace(/^www\./, '');
  return { repository: `${host}/${owner}/${name}`.toLowerCase(), folder };
}

/** `owner/name`, for a `host/owner/name` that GitHub could hold. */
export function githubName(repository: string | null): string | null {
  return /^github\.com\/([\w-]+\/(?!\.+$)[\w.-]+)$/.exec(repository ?? '')?.[1] ?? null;
}

function folderOfPage(page: string): string {
  const [, view, , ...path] = page.split('/');
  if (view === 'tree') return plainFolder(path.join('/'));
  return view === 'blob' ? plainFolder(path.slice(0, -1).join('/')) : '';
}

function plainFolder(path: string): string {
  const segments = path.trim().split(/[/\\]/);
  return segments.includes('..') ? '' : segments.filter((it) => it !== '' && it !== '.').join('/');
}
