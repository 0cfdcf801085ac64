import { localExplorer } from './explorers/local-explorer';
import { moveRegistry } from './explorers/move-registry';
import { oklink } from './explorers/oklink';
import { polymedia } from './explorers/polymedia';
import { sagat } from './explorers/sagat';
import { suiscan } from './explorers/suiscan';
import { suivision } from './explorers/suivision';
import type { NetworkHint } from './network';
import { readRoute } from './routes';
import { networkParameter, type Site, type UrlSubject } from './site';

export type { Site, UrlSubject };

export const SITES: readonly Site[] = [
  suiscan,
  suivision,
  polymedia,
  localExplorer,
  oklink,
  moveRegistry,
  sagat,
];

export interface ExplorerUrl {
  /** Null where the URL does not say. */
  network: NetworkHint | null;
  subject: UrlSubject | null;
}

/** Every built-in site's match patterns. Firefox matches nothing with a port, so it gets none. */
export function siteMatches(browser: string): string[] {
  const matches = SITES.flatMap((site) => site.matches);
  return browser === 'firefox' ? matches.map((match) => match.replace(/:\d+\//, '/')) : matches;
}

/** The same with no paths, as host permissions and web-accessible resources take them. */
export function siteHosts(browser: string): string[] {
  return [
    ...new Set(siteMatches(browser).map((match) => match.replace(/(?<=\/\/[^/]+)\/.*/, '/*'))),
  ];
}

export function siteOf({ origin, pathname }: URL): Site | null {
  const start = `${origin}/`;
  const fits = (match: string): boolean =>
    match.startsWith(start) &&
    (match === `${start}*` ||
      new RegExp(`^${match.slice(origin.length).replaceAll('*', '.*')}$`).test(pathname));
  return SITES.find((site) => site.matches.some(fits)) ?? null;
}

export function subjectOfUrl(url: URL): UrlSubject | null {
  const subject = readRoute(url);
  const mayBePackage = subject?.kind === 'account' && siteOf(url)?.addressesMayBePackages;
  return mayBePackage ? { ...subject, kind: 'id' } : subject;
}

export function networkOfUrl(url: URL): NetworkHint | null {
  const site = siteOf(url);
  if (site) return site.network(url);
  const hint = networkParameter(url);
  // Sagat writes `?network=undefined` in its links.
  if (hint) return 'name' in hint && hint.name === 'undefined' ? null : hint;
  return isRedirector(url) ? { name: 'mainnet' } : null;
}

/**
 * Reads a pasted URL, with or without its scheme. Null unless it is of a known explorer, or is a
 * web address with an explorer's route.
 */
export function readExplorerUrl(text: string): ExplorerUrl | null {
  const url = webAddress(text.trim());
  if (!url) return null;
  const subject = subjectOfUrl(url);
  return subject || siteOf(url) || isRedirector(url)
    ? { network: networkOfUrl(url), subject }
    : null;
}

function isRedirector(url: URL): boolean {
  return /^(www\.)?suiexplorer\.com$/.test(url.hostname);
}

function webAddress(text: string): URL | null {
  const local = /^(https?:\/\/)?(localhost|127\.0\.0\.1)[:/]/i.test(text);
  const rest = text.replace(/^https?:\/\//i, '');
  // `org.sui/app` is a package's name.
  const bareHost = /^[\w.-]+\.(?!sui\/)[a-z]+\//i.test(text);
  if (rest === text && !local && !bareHost) return null;
  const address = `${local ? 'http' : 'https'}://${rest}`;
  return URL.canParse(address) ? new URL(address) : null;
}
