import { PUBLIC_CHAIN_IDS } from '../sui/ids';

export interface Network {
  name: string;
  graphqlUrl: string;
  mvrUrl: string;
  /** The text of a `trusted_root.json` that vouches for this network only. Null: Sigstore's. */
  trustedRoot: string | null;
  /** The first four bytes of the genesis digest, in hex. An endpoint of another chain is refused. */
  chainId: string | null;
  /** Node URLs by which explorers name this network, as in `?network=<URL>`. */
  rpcUrls: string[];
}

/** How a page, a wallet or a pasted URL names its network. */
export type NetworkHint = { name: string } | { rpcUrl: string };

function publicNetwork(name: keyof typeof PUBLIC_CHAIN_IDS): Network {
  return {
    name,
    graphqlUrl: `https://graphql.${name}.sui.io/graphql`,
    mvrUrl: `https://${name}.mvr.mystenlabs.com`,
    trustedRoot: null,
    chainId: PUBLIC_CHAIN_IDS[name],
    rpcUrls: [`https://fullnode.${name}.sui.io`],
  };
}

export const MAINNET = publicNetwork('mainnet');
export const TESTNET = publicNetwork('testnet');
export const BUILT_IN_NETWORKS: readonly Network[] = [MAINNET, TESTNET];

/** The network that a hint names, or null. An unknown network is never taken for mainnet. */
export function findNetwork(networks: readonly Network[], hint: NetworkHint): Network | null {
  if ('name' in hint) {
    const name = hint.name.toLowerCase();
    return (
      networks.find((network) => network.name === name) ??
      networks.find((network) => isLocal(name) && isLocal(network.name)) ??
      null
    );
  }
  const wanted = comparableUrl(hint.rpcUrl);
  const matches = (url: string): boolean => wanted !== null && comparableUrl(url) === wanted;
  return networks.find((network) => [...network.rpcUrls, network.graphqlUrl].some(matches)) ?? null;
}

// Explorers say "local" and wallets say "localnet".
function isLocal(name: string): boolean {
  return name === 'local' || name === 'localnet';
}

function comparableUrl(text: string): string | null {
  if (!URL.canParse(text)) return null;
  const url = new URL(text);
  return url.origin + url.pathname.replace(/\/+$/, '') + url.search;
}
