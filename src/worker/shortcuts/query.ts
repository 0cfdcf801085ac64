import { browser } from 'wxt/browser';
import { networkOfUrl, siteOf } from '../../sites/explorer-urls';
import { findNetwork, MAINNET } from '../../sites/network';
import type { Settings } from '../../storage/settings/schema';
import { mayHoldSecret } from '../../sui/secrets/secret';
import { holdText } from './held-text';

export interface Query {
  network: string;
  text: string;
}

/** An address goes into the browser's history. The page has the word lists, and judges what may not. */
export function reportUrl({ network, text }: Query): string {
  // A wallet's URL has a token in its fragment.
  const isPrivate = mayHoldSecret(text) || text.includes('#');
  const search = new URLSearchParams({
    network,
    ...(isPrivate ? { held: holdText(text) } : { q: text }),
  });
  return `${browser.runtime.getURL('')}report.html?${search}`;
}

/** Reads what was typed after the keyword, which may start with a network: `testnet @org/app`. */
export function typedQuery({ networks }: Settings, input: string): Query {
  const [, first = '', rest = ''] = /^\s*(\S+)\s+(.*)$/s.exec(input) ?? [];
  const named = findNetwork(networks, { name: first })?.name ?? unknownNetwork(first);
  return { network: named ?? MAINNET.name, text: (named ? rest : input).trim() };
}

// The report then says that it lacks this network, where mainnet might have shown a namesake.
function unknownNetwork(word: string): string | null {
  return /^(devnet|local|localnet)$/i.test(word) ? word.toLowerCase() : null;
}

/**
 * The network for text selected on a page: the one that the page is on, else mainnet. A network
 * that is not set up keeps its name, so that the report says so.
 */
export function networkOfPage({ networks, customSites }: Settings, pageUrl: string): string {
  if (!URL.canParse(pageUrl)) return MAINNET.name;
  const url = new URL(pageUrl);
  const added = customSites.find(({ origin }) => origin === url.origin);
  if (added) return added.network;
  const hint = siteOf(url) && networkOfUrl(url);
  if (!hint) return MAINNET.name;
  return findNetwork(networks, hint)?.name ?? ('name' in hint ? hint.name : 'unknown');
}
