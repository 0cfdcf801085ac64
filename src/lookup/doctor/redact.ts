import { BUILT_IN_NETWORKS, type Network } from '../../sites/network';

const IP_ADDRESS =
  /\b\d{1,3}(?:\.\d{1,3}){3}(?::\d+)?\b|\[?(?:[0-9a-f]{0,4}:){3,7}[0-9a-f]{1,4}\]?|::1:\d+/gi;
const ID_OR_DIGEST = /\b0x[0-9a-f]{16,64}\b|\b[1-9A-HJ-NP-Za-km-z]{43,44}\b/g;
const NAME = /[\w.-]*@[\w-]+\/[\w-]+/g;

/** Shorter parts of a URL are words such as `graphql`, and no keys. */
const SHORTEST_KEY = 8;

export function publicNetworkOf({ chainId }: Network): Network | undefined {
  return BUILT_IN_NETWORKS.find((it) => it.chainId === chainId);
}

export function ownUrls({ graphqlUrl, mvrUrl }: Network): string[] {
  const open = BUILT_IN_NETWORKS.flatMap((it) => [it.graphqlUrl, it.mvrUrl]);
  return [graphqlUrl, mvrUrl].filter((url) => !open.includes(url));
}

/** Takes out of a message what would tell of the person's own endpoints, keys or chain. */
export function redactor(network: Network, secrets: string[]): (text: string) => string {
  const ofUrls = ownUrls(network).flatMap((text) => {
    const { host, hostname, pathname, searchParams, username, password } = new URL(text);
    const keys = [...pathname.split('/'), ...searchParams.values(), username, password];
    return [text, host, hostname, ...keys.filter((key) => key.length >= SHORTEST_KEY)];
  });
  const isPublic = publicNetworkOf(network) !== undefined;
  const ofChain = isPublic || !network.chainId ? [] : [`${network.name} (${network.chainId})`];
  const hidden = [...secrets, ...ofUrls, ...ofChain].sort((a, b) => b.length - a.length);
  return (text) => {
    const plain = hidden
      .reduce((rest, secret) => rest.replaceAll(secret, '[private]'), text)
      .replace(IP_ADDRESS, '[address]');
    return isPublic ? plain : plain.replace(ID_OR_DIGEST, '[ID]').replace(NAME, '[name]');
  };
}
