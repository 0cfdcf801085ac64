/** A Git address as an https URL, from any usual spelling: `git+`, SSH or no scheme. */
export function addressUrl(address: string): URL | null {
  const text = address
    .trim()
    .replace(/^git\+/, '')
    .replace(/^git@([\w.-]+):/, 'https://$1/')
    .replace(/^(?:ssh:\/\/git@|git:\/\/|http:\/\/|(?=[\w.-]+\/))/i, 'https://');
  const url = URL.canParse(text) ? new URL(text) : null;
  return url?.protocol === 'https:' ? url : null;
}

/** `host/owner/name` in lower case, from the address of a repository itself. Else null. */
export function repositoryKey(address: string): string | null {
  const url = addressUrl(address);
  if (!url || url.username || url.password) return null;
  const path = /^(\/[^/]+\/[^/]+?)(?:\.git)?\/*$/i.exec(url.pathname)?.[1];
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
