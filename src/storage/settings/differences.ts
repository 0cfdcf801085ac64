import type { Network } from '../../sites/network';
import { SLUSH } from '../../sites/slush';
import { VERDICTS, type Verdict } from '../../verify/report';
import type { Settings } from './schema';

/** A change that bears on what is believed, who is asked, what is shown, or that loses something. */
export type Difference =
  | { kind: 'root' | 'root_removed' | 'network_removed' | 'chain'; network: string }
  | { kind: 'graphql' | 'mvr' | 'node'; network: string; url: string }
  | { kind: 'site'; origin: string; network: string }
  | { kind: 'site_removed' | 'signing' | 'signing_removed'; origin: string }
  | { kind: 'signing_everywhere' | 'signing_everywhere_off' | 'preview' | 'lists' | 'lists_off' }
  | { kind: 'site_off'; site: string }
  | { kind: 'badge_off'; verdict: Verdict }
  | { kind: 'cache'; minutes: number }
  | { kind: 'gateway'; url: string };

/** What replacing `now` with `next` would do, to be shown before an import. Roots come first. */
export function differences(now: Settings, next: Settings): Difference[] {
  const all = [...networkChanges(now, next), ...siteChanges(now, next), ...otherChanges(now, next)];
  return all.toSorted((a, b) => Number(b.kind === 'root') - Number(a.kind === 'root'));
}

/** Whether it hands someone the power to change a verdict. */
export function changesTrust({ kind }: Difference): boolean {
  return ['root', 'graphql', 'mvr', 'node', 'chain', 'site'].includes(kind);
}

function* networkChanges(now: Settings, next: Settings): Generator<Difference> {
  const named = (networks: Network[], name: string): Network | undefined =>
    networks.find((network) => network.name === name);
  for (const {
    name: network,
    graphqlUrl,
    mvrUrl,
    trustedRoot,
    chainId,
    rpcUrls,
  } of next.networks) {
    const old = named(now.networks, network);
    if (trustedRoot !== (old?.trustedRoot ?? null)) {
      yield { kind: trustedRoot === null ? 'root_removed' : 'root', network };
    }
    if (graphqlUrl !== old?.graphqlUrl) yield { kind: 'graphql', network, url: graphqlUrl };
    if (mvrUrl !== old?.mvrUrl) yield { kind: 'mvr', network, url: mvrUrl };
    if (old?.chainId && chainId !== old.chainId) yield { kind: 'chain', network };
    for (const url of added(old?.rpcUrls ?? [], rpcUrls)) yield { kind: 'node', network, url };
  }
  for (const { name } of now.networks) {
    if (!named(next.networks, name)) yield { kind: 'network_removed', network: name };
  }
}

function* siteChanges(now: Settings, next: Settings): Generator<Difference> {
  const networks = new Map(now.customSites.map(({ origin, network }) => [origin, network]));
  for (const site of next.customSites) {
    if (networks.get(site.origin) !== site.network) yield { kind: 'site', ...site };
  }
  const kept = next.customSites.map(({ origin }) => origin);
  for (const origin of added(kept, [...networks.keys()])) yield { kind: 'site_removed', origin };

  const [before, after] = [now.dapps, next.dapps];
  for (const origin of added(before.origins, after.origins)) yield { kind: 'signing', origin };
  for (const origin of added(after.origins, before.origins)) {
    yield { kind: 'signing_removed', origin };
  }
  if (before.allSites !== after.allSites) {
    yield { kind: after.allSites ? 'signing_everywhere' : 'signing_everywhere_off' };
  }
  for (const [site, on] of Object.entries(next.sites)) {
    if (on || now.sites[site] === false) continue;
    yield site === SLUSH.id
      ? { kind: 'signing_removed', origin: SLUSH.origin }
      : { kind: 'site_off', site };
  }
}

function* otherChanges(now: Settings, next: Settings): Generator<Difference> {
  for (const verdict of VERDICTS) {
    if (now.badges[verdict] && !next.badges[verdict]) yield { kind: 'badge_off', verdict };
  }
  if (next.alwaysPreview && !now.alwaysPreview) yield { kind: 'preview' };
  if (!next.blockLists !== !now.blockLists) yield { kind: next.blockLists ? 'lists' : 'lists_off' };
  if (next.cacheMinutes !== now.cacheMinutes) yield { kind: 'cache', minutes: next.cacheMinutes };
  if (next.ipfsGateway !== now.ipfsGateway) yield { kind: 'gateway', url: next.ipfsGateway };
}

function added(before: string[], after: string[]): string[] {
  const known = new Set(before);
  return after.filter((value) => !known.has(value));
}
