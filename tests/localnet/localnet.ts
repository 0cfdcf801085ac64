import type { Network } from '../../src/sites/network';
import { createAuthority } from './build/authority';
import { serveDrand } from './drand';
import { serveGithub } from './github/github';
import { html, type Exchange, type Handler } from './http/exchange';
import { createFaults } from './http/faults';
import { listen } from './http/listener';
import { router } from './http/router';
import { explorerSite } from './http/static-site';
import { addSamples } from './samples/samples';
import { createWorld } from './world';

export const EXPLORER_HOST = 'localhost:9001';
/** Where the explorer looks for the node and the indexer of its `local` network. */
export const NODE_HOSTS = ['127.0.0.1:9000', 'localhost:9124'];

export type Localnet = Awaited<ReturnType<typeof startLocalnet>>;

/**
 * Three chains with their registries and services, and any site a test adds, on one port. Without
 * `http2`, a browser has at most six requests under way to a host.
 */
export async function startLocalnet({ http2 = false } = {}) {
  const authority = await createAuthority();
  const worlds = {
    local: await createWorld('local', authority),
    mainnet: await createWorld('mainnet', authority),
    testnet: await createWorld('testnet', authority),
  };
  const samples = await addSamples(worlds.local);
  const sites = [{ host: EXPLORER_HOST, handler: explorerSite }];
  const faults = createFaults((name) => worlds[name].chain.checkpoint);
  const log: Exchange[] = [];
  const { port, spki, close } = await listen(router({ worlds, sites, faults, log }), { http2 });

  const urlsOf = (name: keyof typeof worlds) => {
    const base = `http://127.0.0.1:${port}${name === 'local' ? '' : `/${name}`}`;
    return { graphqlUrl: `${base}/graphql`, mvrUrl: `${base}/mvr`, rpcUrl: `${base}/rpc` };
  };
  const { rpcUrl, ...endpoints } = urlsOf('local');
  const network: Network = {
    name: 'local',
    ...endpoints,
    trustedRoot: authority.trustedRoot,
    chainId: worlds.local.chain.id,
    rpcUrls: [`http://${NODE_HOSTS[0]}`, rpcUrl],
  };

  /** Gives a function that removes the handler. It comes before any service on that host. */
  function serve(host: string, handler: Handler): () => void {
    const site = { host, handler };
    sites.unshift(site);
    return () => void (sites.includes(site) && sites.splice(sites.indexOf(site), 1));
  }

  const github = serveGithub({ port, worlds, serve });
  serveDrand(port, serve);

  return {
    port,
    github,
    spki,
    network,
    ...urlsOf('local'),
    urlsOf,
    trustedRoot: authority.trustedRoot,
    authority,
    samples,
    world: worlds.local,
    worlds,
    faults: { add: faults.add, clear: faults.clear },
    log,
    serve,

    /** The requests to GraphQL and MVR since the last reset. */
    requests: () => log.filter(({ service }) => service === 'graphql' || service === 'mvr'),

    /** Serves `markup` at the URL's path, whatever the query, and gives the URL back. */
    page(url: string, markup: string): string {
      const { host, pathname } = new URL(url);
      serve(host, (request) => (request.url.pathname === pathname ? html(markup) : undefined));
      return url;
    },

    /** A page of the real explorer, such as `object/0x2`, `txblock/DIGEST` or `address/0x…`. */
    explorerUrl: (path = '') => `http://${EXPLORER_HOST}/${path}`,

    /** Clears the faults, the logs and GitHub's limits. The worlds and the sites stay as they are. */
    reset(): void {
      faults.clear();
      github.reset();
      log.length = 0;
    },

    async close(): Promise<void> {
      faults.clear();
      await close();
    },
  };
}
