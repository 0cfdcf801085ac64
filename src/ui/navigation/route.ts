export interface Query {
  network: string;
  /** Anything that the search box takes. */
  text: string;
}

export type Route = { kind: 'home' } | ({ kind: 'query' } & Query) | { kind: 'file'; file: File };

export const HOME: Route = { kind: 'home' };

const PAGE = '/report.html';

/** Firefox refuses a URL of over a megabyte. */
const LONGEST_URL = 500_000;

/** The full page's address for a route, or null for one that must stay in memory. */
export function pathOf(route: Route): string | null {
  if (route.kind === 'home') return PAGE;
  // An address goes into the browser's history, and a wallet's URL has a token in its fragment.
  if (route.kind === 'file' || route.text.includes('#')) return null;
  const path = `${PAGE}?${new URLSearchParams({ network: route.network, q: route.text })}`;
  return path.length <= LONGEST_URL ? path : null;
}

export function routeOf(search: string): Route {
  const text = new URLSearchParams(search).get('q')?.trim();
  return text ? { kind: 'query', network: networkOf(search), text } : HOME;
}

export function networkOf(search: string): string {
  return new URLSearchParams(search).get('network')?.trim().toLowerCase() || 'mainnet';
}
