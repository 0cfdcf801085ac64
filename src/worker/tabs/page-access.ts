import type { Where } from '../../protocol/page';
import { SITES } from '../../sites/explorer-urls';
import { findNetwork } from '../../sites/network';
import type { Settings } from '../../storage/settings/schema';

export type PageAccess =
  | { status: 'unsupported' | 'off' | 'unknown-network'; site: string | null; network: null }
  | { status: 'active'; site: string; network: string };

/** Whether a page gets badges, and for which network. `origin` is the browser's word, not the page's. */
export function pageAccessOf(
  settings: Settings,
  origin: string,
  { site: id, hint }: Where,
): PageAccess {
  const site = SITES.find(
    (each) => each.id === id && each.matches.some((match) => match.startsWith(`${origin}/`)),
  );
  const custom = settings.customSites.find((each) => each.origin === origin);
  if (!site && !custom) return { status: 'unsupported', site: null, network: null };
  const title = site?.title ?? new URL(origin).host;
  if (site && settings.sites[site.id] === false)
    return { status: 'off', site: title, network: null };
  const wanted = site ? hint : custom && { name: custom.network };
  const network = wanted && findNetwork(settings.networks, wanted);
  return network
    ? { status: 'active', site: title, network: network.name }
    : { status: 'unknown-network', site: title, network: null };
}
