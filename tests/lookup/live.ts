import { memoryStore } from '../../src/lookup/cache/store';
import { createLookup } from '../../src/lookup/create-lookup';
import { isFinal } from '../../src/lookup/summary';
import { parseTrust } from '../../src/provenance/sigstore/trust';
import { createHttp } from '../../src/services/http';
import { counterSource } from '../localnet/build/sources';
import { useLocalnet } from '../localnet/suite';

/** One localnet for the tests of a file, with ways to look its packages up. */
export function useLookups() {
  const net = useLocalnet();

  /** A worker that has just started. Give two the same `store` for a restart. */
  function start(options = {}) {
    const trust = parseTrust(net.trustedRoot, 'custom');
    return createLookup({
      network: net.network,
      http: createHttp({ firstBackoffMs: 5, ...options.httpOptions }),
      github: net.github.client(),
      store: memoryStore(),
      trust: { current: async () => trust, refresh: null },
      lifetimeMs: 3_600_000,
      verifier: 'test',
      ...options,
    });
  }

  let count = 0;
  async function release({ world = net.world, attest = {}, ...listing } = {}) {
    const name = `@fresh/app-${count++}`;
    const published = await world.publish(counterSource());
    world.register(published, name, listing);
    if (attest) await world.attest(published, name, attest);
    return { ...published, name };
  }

  const operations = () => net.requests().map(({ operation }) => operation);
  return { net, start, release, operations };
}

export const words = ({ verdict, reason }) => (reason ? `${verdict} ${reason}` : verdict);

export const verdictOf = async (lookup, id, options?) =>
  words((await lookup.check(id, options)).report);

/** Polls as a page does, until every target has its last answer. */
export async function settled(lookup, targets) {
  const answers = new Map();
  for (let open = targets; open.length > 0; open = open.filter((id) => !isFinal(answers.get(id)))) {
    (await lookup.answers(open, true)).forEach((answer, index) => answers.set(open[index], answer));
  }
  return targets.map((target) => answers.get(target));
}
