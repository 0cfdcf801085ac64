export interface GithubUrl {
  /** `owner/name`. */
  repository: string;
  /** A revision and then a folder. Either can have slashes, so only GitHub can part them. */
  rest: string[];
}

const START =
  /^(?:git\+)?(?:(?:https?|git):\/\/|(?:ssh:\/\/)?git@)?(?:www\.)?github\.com[/:]([\w-]+)\/([\w.-]+)(\/[^?#]*)?(?:[?#].*)?$/is;

/** A repository, or a page of a folder, file, commit or release in it. Null for anything else. */
export function parseGithubUrl(text: string): GithubUrl | null {
  const [, owner, written, page = ''] = START.exec(text.trim()) ?? [];
  const name = written?.replace(/\.git$/i, '');
  if (!owner || !name || /^\.+$/.test(name)) return null;
  const rest = restOf(page);
  if (!rest || rest.some((segment) => segment === '.' || segment === '..')) return null;
  return { repository: `${owner}/${name}`, rest };
}

function restOf(page: string): string[] | null {
  let segments: string[];
  try {
    segments = decodeURIComponent(page).split('/').filter(Boolean);
  } catch {
    return null;
  }
  const [view, ...rest] = segments;
  if (view === undefined || view === 'tree' || view === 'commit') return rest;
  if (view === 'blob' && /^Move\.(toml|lock)$/.test(rest.at(-1) ?? '')) return rest.slice(0, -1);
  return view === 'releases' && rest[0] === 'tag' ? rest.slice(1) : null;
}

export function repositoryUrl(repository: string): string {
  return `https://github.com/${repository}`;
}
