import type { NetworkHint } from './network';

/** What an explorer's URL is about. IDs are in full; names are canonical, with any version. */
export interface UrlSubject {
  kind: 'id' | 'type' | 'name' | 'transaction' | 'account';
  text: string;
  /** The URL's further types, as on a page that swaps one coin for another. */
  others?: string[];
}

/** A package as a page prints it: a version, and the two ends of its shortened ID. */
export interface PrintedPackage {
  version: string;
  start: string;
  /** Empty where the ID is so short that `start` is all of it. */
  end: string;
}

/** What a site's network rule may read of an open page, where the URL does not say. */
export interface PageFacts {
  stored(key: string): string | null;
  text(): string;
}

export interface Site {
  /** A key in people's settings, so it never changes. */
  id: string;
  title: string;
  /** Match patterns, each with an exact scheme and host. */
  matches: string[];
  /** Null where the URL does not say. */
  network(url: URL): NetworkHint | null;
  /** For a site that keeps its network out of its URLs. */
  networkOnPage?(page: PageFacts): NetworkHint | null;
  /** What the page prints for the name in its URL. The network is the one where that is true. */
  packageOnPage?(page: PageFacts, name: string): PrintedPackage | null;
  /** Its pages for accounts also serve packages. */
  addressesMayBePackages?: true;
}

/** A URL of a site and its right reading. Each site's file exports some, and a test walks them. */
export type Example = [
  url: string,
  network: NetworkHint | null,
  kind?: UrlSubject['kind'],
  text?: string,
];

/** Reads `?network=`, which is a name in any letter case or a node's URL. */
export function networkParameter(url: URL): NetworkHint | null {
  const value = url.searchParams.get('network')?.trim();
  if (!value) return null;
  return value.includes('/') ? { rpcUrl: value } : { name: value.toLowerCase() };
}
