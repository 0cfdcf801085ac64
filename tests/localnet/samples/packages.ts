import { createAuthority } from '../build/authority';
import { dumpText } from '../build/compiler';
import { counterSource, readModules, type Source } from '../build/sources';
import type { Release } from '../chain/packages';
import type { AttestOptions } from '../registry/provenance';
import type { World } from '../world';

/** A release with the answer that a live lookup should give. */
export interface Sample extends Release {
  name: string | null;
  verdict: string;
  reason: string | null;
  /** The report's `publisher.status`. `publisher` is the address that published it. */
  publisherStatus: string | null;
}

export const sample = (
  release: Release,
  name,
  verdict,
  reason = null,
  publisherStatus = verdict === 'verified' ? 'confirmed' : null,
): Sample => ({
  ...release,
  name,
  verdict,
  reason,
  publisherStatus,
});

const repositoryOf = (name: string) => `https://github.com/${name.slice(1)}`;

function project(name: string, folders: string[], dependencies: Release[] = []): Source {
  const modules = readModules(...folders);
  return { name: folders[0].split('/')[0], modules, dependencies, repository: repositoryOf(name) };
}

export function counterProject(name: string): Source {
  const address = name.split('/')[1].replaceAll('-', '_');
  return { ...counterSource(address), repository: repositoryOf(name) };
}

/** Publishes and registers. A name is its package's default name unless `defaultName` is false. */
export async function launch(world: World, name, description, source?: Source, defaultName = true) {
  const release = await world.publish(source ?? counterProject(name));
  const metadata = { description, homepage_url: `https://${name.slice(1).split('/')[0]}.example` };
  world.register(release, name, { defaultName, metadata });
  return release;
}

/** An exchange: a library, a pool in three versions, a coin, a price feed and a router. */
export async function addExchange(world: World) {
  const MATH = '@tidewater-labs/fixed-math';
  const mathSource = project(MATH, ['fixed_math/v1']);
  const math1 = await launch(world, MATH, 'Fixed-point arithmetic.', mathSource);

  const AMM = '@tidewater-labs/amm';
  const ammSource = project(AMM, ['amm/v1'], [math1]);
  const amm1 = await launch(world, AMM, 'Constant-product pools and limit orders.', ammSource);
  await world.attest(amm1, AMM);
  const amm2 = await world.upgrade(amm1, project(AMM, ['amm/v2'], [math1]));

  const math2 = await world.upgrade(math1, project(MATH, ['fixed_math/v1', 'fixed_math/v2']));
  await world.attest(math2, MATH, { signer: 'github' });
  const amm3 = await world.upgrade(amm2, project(AMM, ['amm/v2', 'amm/v3'], [math2]));
  await world.attest(amm3, AMM);

  const TIDE = '@tidewater-labs/tide';
  const tide = await launch(world, TIDE, 'The TIDE coin.', project(TIDE, ['tide']));
  world.setGitInfo(TIDE, 1, tide.snapshot);

  const ORACLE = '@brightwick/oracle';
  const oracle = await launch(world, ORACLE, 'Price feeds.', project(ORACLE, ['oracle']));
  await world.attest(oracle, ORACLE, { subject: dumpText(tide.dump) });

  const ROUTER = '@quillfeather/router';
  const routerSource = project(ROUTER, ['router'], [amm3, math2, oracle]);
  const router = await launch(world, ROUTER, 'Checks a swap against a feed.', routerSource, false);
  await world.attest(router, ROUTER);

  return {
    verifiedUpgrade: sample(amm3, AMM, 'verified'),
    verifiedInHistory: sample(amm1, AMM, 'verified'),
    otherVersion: sample(amm2, AMM, 'registered', 'other-version'),
    verifiedByGithub: sample(math2, MATH, 'verified'),
    oldLibrary: sample(math1, MATH, 'registered', 'other-version'),
    registered: sample(tide, TIDE, 'registered', 'no-provenance'),
    failed: sample(oracle, ORACLE, 'failed', 'bytecode'),
    withDependencies: sample(router, ROUTER, 'verified'),
  };
}

export async function addStandalone(world: World) {
  const VAULT = '@kelpforge/vault';
  const vault = await launch(world, VAULT, 'Vaults and timelocks.', project(VAULT, ['vault']));
  await world.attest(vault, VAULT);

  const NFT = '@lanternfish/lanterns';
  const source = project(NFT, ['lanterns']);
  const lanterns = await launch(world, NFT, 'Deep-sea lanterns to collect.', source, false);
  await world.attest(lanterns, NFT);
  const copy = await world.publish({ ...source, repository: repositoryOf('@1anternfish/copy') });

  return {
    verified: sample(vault, VAULT, 'verified'),
    noDefaultName: sample(lanterns, NFT, 'verified'),
    unregistered: sample(copy, null, 'unregistered'),
  };
}

/** Claims that do not hold, or cannot be checked, one for each reason. */
export async function addBrokenClaims(world: World, unrelated: Release) {
  async function claim(name, description, verdict, reason, options: AttestOptions) {
    const release = await launch(world, name, description);
    await world.attest(release, name, options);
    return sample(release, name, verdict, reason);
  }
  const samples = {
    failedSignature: await claim('@saltmarsh/airdrop', 'Airdrop claims.', 'failed', 'signature', {
      authority: await createAuthority(),
    }),
    failedBuilder: await claim('@emberlane/staking', 'Liquid staking.', 'failed', 'builder', {
      signer: 'github',
      runner: 'self-hosted',
    }),
    failedSource: await claim('@northreef/bridge', 'A token bridge.', 'failed', 'source', {
      repository: repositoryOf('@n0rthreef/bridge'),
      gitInfo: { repository: repositoryOf('@northreef/bridge'), path: 'move', tag: 'main' },
    }),
    failedMalformed: await claim('@dunehollow/raffle', 'Raffles.', 'failed', 'malformed', {
      editMetadata: (keys) =>
        Object.fromEntries(Object.entries(keys).filter(([key]) => key !== 'prov_jsonl_0')),
    }),
    failedForeign: await claim('@kelpf0rge/vault', 'Vaults.', 'failed', 'foreign-transaction', {
      editMetadata: (keys) => ({ ...keys, prov_tx: unrelated.transaction }),
    }),
    unsupported: await claim('@oldharbor/escrow', 'Escrow.', 'unavailable', 'unsupported', {
      editBundle: (bundle) => bundle.dsseEnvelope,
    }),
    pruned: await claim('@mossgate/lending', 'Lending.', 'unavailable', 'transaction-missing', {}),
  };
  world.prune(samples.pruned.transaction);
  return samples;
}

/** Signed code that is not green: a stranger's copy, and a package that its repository never names. */
export async function addUnconfirmed(world: World, original: Sample) {
  const COPY = '@kelpforqe/vault';
  const copy = world.copy(original);
  world.register(copy, COPY, { metadata: { description: 'The original vaults.' } });
  world.copyProvenance(original.name!, copy, COPY);

  const QUIET = '@driftnet/auction';
  const quiet = await launch(world, QUIET, 'Auctions.', {
    ...counterProject(QUIET),
    unrecorded: true,
  });
  await world.attest(quiet, QUIET, { signer: 'github' });
  return {
    copied: sample(copy, COPY, 'failed', 'publisher', 'contradicted'),
    unconfirmed: sample(quiet, QUIET, 'verified', null, 'unconfirmed'),
  };
}

/** More versions than fit on a page. Only the last has provenance. */
export async function addLongLineage(world: World): Promise<Sample[]> {
  const NAME = '@slowtide/ticker';
  const releases = [await launch(world, NAME, 'A counter that is upgraded often.')];
  while (releases.length < 55) {
    const { modules } = counterSource('ticker', releases.length + 1);
    releases.push(await world.upgrade(releases.at(-1)!, { modules }));
  }
  const latest = releases.pop()!;
  await world.attest(latest, NAME);
  const older = releases.map((release) => sample(release, NAME, 'registered', 'other-version'));
  return [...older, sample(latest, NAME, 'verified')];
}
