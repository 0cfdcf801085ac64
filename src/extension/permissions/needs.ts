import { browser } from 'wxt/browser';
import { ALL_SITES, hostPattern } from '../settings/addresses';
import type { Settings } from '../settings/schema';

const PATTERN = /^(\*|https?):\/\/([^/]+?)(?::(\d+|\*))?\//;

/** Whether a match pattern covers another's scheme, host and port. Permissions ignore the path. */
export function covers(outer: string, inner: string): boolean {
  if (outer === '<all_urls>') return true;
  const [, scheme, host, port = '*'] = PATTERN.exec(outer) ?? [];
  const [, innerScheme, innerHost, innerPort] = PATTERN.exec(inner) ?? [];
  if (!host || !innerHost || (scheme !== '*' && scheme !== innerScheme)) return false;
  if (port !== '*' && port !== innerPort) return false;
  if (host === '*' || host === innerHost) return true;
  return host.startsWith('*.') && `.${innerHost}`.endsWith(host.slice(1));
}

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
  const { origins = [] } = await browser.permissions.getAll();
  return [...new Set(patterns)].filter((pattern) => !origins.some((held) => covers(held, pattern)));
}
