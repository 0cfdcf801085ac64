// Browsers also parse hosts with a space or a wildcard, which would widen a permission.
const HOST = /^([a-z0-9._-]+|\[[0-9a-f:]+\])$/;
const LOOPBACK = /^(localhost|.+\.localhost|127(\.\d{1,3}){3}|\[::1\])$/;

/** An https URL, or an http one that never leaves this computer, without a password or fragment. */
export function isEndpoint(text: string): boolean {
  if (!URL.canParse(text) || /[\s#]/.test(text)) return false;
  const { protocol, hostname, username, password } = new URL(text);
  if (username !== '' || password !== '' || !HOST.test(hostname)) return false;
  return protocol === 'https:' || (protocol === 'http:' && LOOPBACK.test(hostname));
}

/** The origin of an http or https URL; else null. */
export function webOrigin(url: string): string | null {
  if (!URL.canParse(url)) return null;
  const { protocol, hostname, origin } = new URL(url);
  return /^https?:$/.test(protocol) && HOST.test(hostname) ? origin : null;
}

/** Reads an address as people type it: in any case, with spaces around it, with no scheme. */
export function typedUrl(text: string): string {
  const trimmed = text.trim();
  if (trimmed === '' || /^[a-z][a-z0-9+.-]*:\/\//i.test(trimmed)) return trimmed;
  const local = isEndpoint(`http://${trimmed}`);
  return `${local ? 'http' : 'https'}://${trimmed}`;
}

/** The match pattern that covers a URL's host. It has no port, since Firefox ignores those that do. */
export function hostPattern(url: string): string {
  const { protocol, hostname } = new URL(url);
  return `${protocol}//${hostname}/*`;
}

export const ALL_SITES = ['https://*/*', 'http://*/*'];
