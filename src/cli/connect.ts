import { InputError } from '../base/errors';
import { ABSENT_MS } from '../base/limits';
import { memoryStore } from '../lookup/cache/store';
import { createLookup } from '../lookup/create-lookup';
import type { TrustSource } from '../lookup/evidence/verify-live';
import type { Lookup } from '../lookup/lookup';
import { pinnedTrust } from '../provenance/sigstore/pinned-root';
import { parseTrust, type Trust } from '../provenance/sigstore/trust';
import { createGithub } from '../services/github/client';
import { createHttp, type Http } from '../services/http';
import { fetchPublicRoot } from '../services/tuf/fetch-public-root';
import { BUILT_IN_NETWORKS, findNetwork, type Network, type NetworkHint } from '../sites/network';
import type { Flags, Invocation } from './arguments';
import { cacheFolder, diskStore } from './disk-store';
import { readTextFile } from './files';
import { githubToken } from './github-token';
import { showProgress } from './progress';

/** The root that `--trusted-root` gives, else the pinned one. */
export async function trustOf(flags: Flags): Promise<Trust> {
  const path = flags['trusted-root'];
  if (path === undefined) return pinnedTrust();
  return parseTrust(await readTextFile(path, 'The trusted root'), 'custom');
}

/** A lookup on the network that the flags or a pasted URL name. Only its index of names is kept. */
export async function connect(
  { flags, signal }: Invocation,
  fromUrl: NetworkHint | null,
): Promise<Lookup> {
  const http = withProgress(createHttp({ signal }));
  return createLookup({
    network: networkOf(flags, fromUrl),
    http,
    github: createGithub(http, githubToken()),
    store: memoryStore(),
    indexStore: diskStore(cacheFolder()),
    trust: trustSource(await trustOf(flags), http),
    // Off mainnet, the pages that an earlier run listed are used for this long.
    lifetimeMs: ABSENT_MS,
    verifier: 'command line',
  });
}

export function withProgress(http: Http): Http {
  let count = 0;
  return (request) => {
    showProgress(`Asking ${request.service.replace(/^The /, 'the ')} (request ${++count})`);
    return http(request);
  };
}

export function trustSource(first: Trust, http: Http): TrustSource {
  let trust = first;
  let refreshed: Promise<Trust> | undefined;
  const refresh = (): Promise<Trust> =>
    (refreshed ??= fetchPublicRoot(http).then((root) => (trust = root.trust)));
  return { current: async () => trust, refresh: first.kind === 'public' ? refresh : null };
}

export function networkOf(flags: Flags, fromUrl: NetworkHint | null): Network {
  const asked = flags.network?.trim().toLowerCase();
  const ofUrl =
    fromUrl &&
    (findNetwork(BUILT_IN_NETWORKS, fromUrl)?.name ?? ('name' in fromUrl ? fromUrl.name : null));
  const name = asked ?? (fromUrl ? (ofUrl ?? 'custom') : 'mainnet');
  const builtIn = findNetwork(BUILT_IN_NETWORKS, { name });
  const graphqlUrl = endpoint(flags, 'graphql-url') ?? builtIn?.graphqlUrl;
  const mvrUrl = endpoint(flags, 'mvr-url') ?? builtIn?.mvrUrl;
  if (!graphqlUrl || !mvrUrl) {
    throw new InputError(
      `The network "${name}" is not mainnet or testnet, so it needs --graphql-url and --mvr-url.`,
    );
  }
  const network = {
    name,
    graphqlUrl,
    mvrUrl,
    trustedRoot: null,
    chainId: builtIn?.chainId ?? null,
    rpcUrls: [],
  };
  if (fromUrl && (ofUrl ? !findNetwork([network], { name: ofUrl }) : builtIn)) {
    throw new InputError(
      `The URL is for ${ofUrl ?? 'a network of its own'}, but --network is ${name}.`,
    );
  }
  return network;
}

function endpoint(flags: Flags, flag: 'graphql-url' | 'mvr-url'): string | undefined {
  const url = flags[flag]?.trim();
  if (url === undefined || (/^https?:\/\//i.test(url) && URL.canParse(url))) return url;
  throw new InputError(`--${flag} needs an http or https URL, not "${url}".`);
}
