import { browser } from 'wxt/browser';
import { ALL_SITES, hostPattern } from '../settings/addresses';
import type { Settings } from '../settings/schema';

/** The hosts that the manifest asks for at install, which Firefox lets people withhold. */
export function installHosts(): string[] {
  return browser.runtime.getManifest().host_permissions ?? [];
}

/** The sites that the person added for badges or for signing requests. */
export function addedHosts({ customSites, dapps }: Settings): string[] {
  const origins = [...customSites.map(({ origin }) => origin), ...dapps.origins];
  return [...origins.map(hostPattern), ...(dapps.allSites ? ALL_SITES : [])];
}

/** A server that allows cross-origin requests works without its permission; others need it. */
export function endpointHosts({ networks }: Settings): string[] {
  return networks.flatMap(({ graphqlUrl, mvrUrl }) => [graphqlUrl, mvrUrl].map(hostPattern));
}

export async function notGranted(patterns: string[]): Promise<string[]> {
  // `permissions.getAll` would also list a content script's matches, which are not host permissions.
  const distinct = [...new Set(patterns)];
  const granted = await Promise.all(
    distinct.map((pattern) => browser.permissions.contains({ origins: [pattern] })),
  );
  return distinct.filter((_, index) => !granted[index]);
}
