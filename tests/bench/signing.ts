import { toBase64 } from '@mysten/sui/utils';
import { memoryStore } from '../../src/lookup/cache/store';
import { createLookup } from '../../src/lookup/create-lookup';
import { openDossier } from '../../src/lookup/transaction/dossier';
import { bareEvidence } from '../../src/lookup/transaction/load';
import { readObjects } from '../../src/lookup/transaction/read-objects';
import { readPreview } from '../../src/lookup/transaction/read-outcome';
import { parseTrust } from '../../src/provenance/sigstore/trust';
import { createHttp } from '../../src/services/http';
import { predict } from '../localnet/graphql/simulation';
import { startLocalnet } from '../localnet/localnet';

const ROUND_TRIP_MS = 1500;
const STRANGER = `0x${'ba'.repeat(32)}`;

/** The longest run of requests in which each was sent after the one before was answered. */
function roundTrips(requests): number {
  const depths = [];
  for (const { arrived } of requests)
    depths.push(1 + Math.max(0, ...depths.filter((_, at) => requests[at].answered <= arrived)));
  return Math.max(0, ...depths);
}

/** What the explanation of a transfer of many coins costs, at each of its three stages. */
export async function benchSigning() {
  const net = await startLocalnet();
  const trust = parseTrust(net.trustedRoot, 'custom');
  const type = `0x2::coin::Coin<${net.samples.registered.id}::tide::TIDE>`;
  predict(net.world.chain, {});
  async function cost(run) {
    net.reset();
    net.faults.add('latency', { ms: ROUND_TRIP_MS });
    await run(
      createLookup({
        network: net.network,
        http: createHttp(),
        github: net.github.client(),
        store: memoryStore(),
        trust: { current: async () => trust, refresh: null },
        lifetimeMs: 60_000,
        verifier: 'benchmark',
      }),
    );
    return { trips: roundTrips(net.requests()), requests: net.requests().length };
  }
  const row = (what: string, { trips, requests }, most: number) => ({
    what,
    ours: `${trips} round trips, ${requests} requests`,
    peer: '',
    target: `at most ${most} in sequence`,
    met: trips <= most,
  });
  try {
    const rows = [];
    for (const count of [1, 43, 500]) {
      const ids = Array.from({ length: count }, () =>
        net.world.addObject({ type, value: { balance: '5' } }),
      );
      const text = toBase64(net.world.unsigned((tx) => tx.transferObjects(ids, STRANGER)));
      const evidence = bareEvidence('local', text);
      const stage = (read) =>
        cost((lookup) =>
          read(
            lookup,
            openDossier(evidence, () => {}),
          ),
        );
      rows.push(
        row(`The first lines, ${count} inputs`, await stage((_, it) => it.explanation()), 0),
        row(
          `Objects, balances and names, ${count} inputs`,
          await stage(({ graphql }, it) => readObjects(graphql, it)),
          2,
        ),
        row(`Preview, ${count} inputs`, await stage(readPreview), 1),
      );
    }
    return rows;
  } finally {
    await net.close();
  }
}
