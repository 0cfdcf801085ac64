import { afterAll, afterEach } from 'vitest';
import { memoryStore } from '../../../src/lookup/cache/store';
import { createLookup } from '../../../src/lookup/create-lookup';
import { parseTrust } from '../../../src/provenance/sigstore/trust';
import { createHttp } from '../../../src/services/http';
import { MAINNET } from '../../../src/sites/network';
import { startLocalnet } from '../../localnet/localnet';

/** A localnet for one test file, and lookups on it that start with an empty cache. */
export async function useLocalnet() {
  const net = await startLocalnet();
  afterEach(() => net.reset());
  afterAll(() => net.close());
  const trust = parseTrust(net.trustedRoot, 'custom');

  function lookup(name: 'local' | 'mainnet' = 'local') {
    return createLookup({
      network: name === 'local' ? net.network : { ...MAINNET, ...net.urlsOf(name) },
      http: createHttp({ retries: 0 }),
      github: net.github.client(),
      store: memoryStore(),
      trust: { current: async () => trust, refresh: null },
      lifetimeMs: 60_000,
      verifier: 'test',
    });
  }
  return { net, lookup, samples: net.samples, world: net.world };
}
