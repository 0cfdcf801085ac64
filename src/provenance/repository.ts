/**
 * `host/owner/name` in lower case, from any usual spelling of a repository's address: with `.git`,
 * a trailing slash, `git+`, SSH, no scheme, or a `/tree/…` page of it. Null for anything else.
 */
export function repositoryKey(address: string): string | null {
  const text = address
    .trim()
    .replace(/^git\+/, '')
    .replace(/^git@([\w.-]+):/, 'https://$1/')
    .replace(/^(?:ssh:\/\/git@|git:\/\/|http:\/\/|(?=[\w.-]+\/))/i, 'https://');
  if (!URL.canParse(text)) return null;
  const url = new URL(text);
  if (url.protocol !== 'https:' || url.username || url.password) return null;
  const path = /^(\/[^/]+\/[^/]+?)(?:\.git)?(?:\/tree\/.+|\/*)$/i.exec(url.pathname)?.[1];
  return path ? `${url.host.replace(/^www\./, '')}${path}`.toLowerCase() : null;
}

export function sameRepository(a: string, b: string): boolean {
  const key = repositoryKey(a);
  return key !== null && key === repositoryKey(b);
}

/** A shorter run of hex digits could as well be a tag, such as a date. */
export function isCommitHash(text: string): boolean {
  return /^(?:[0-9a-f]{40}|[0-9a-f]{64})$/i.test(text);
}
