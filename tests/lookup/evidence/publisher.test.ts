import { afterEach, describe, expect, test, vi } from 'vitest';
import { parseEvidenceFile } from '../../../src/explain/evidence';
import { memoryStore } from '../../../src/lookup/cache/store';
import { parseTrust } from '../../../src/provenance/sigstore/trust';
import { evidenceText } from '../../../src/verify/evidence';
import { verify } from '../../../src/verify/verify';
import { counterSource } from '../../localnet/build/sources';
import { addressOf } from '../../localnet/chain/hashes';
import { API, RAW, TOKEN, under } from '../../localnet/github/github';
import { settled, useLookups, words } from '../live';

const { net, start } = useLookups();
afterEach(() => void vi.useRealTimers());

let count = 0;
const config = (owner, network = 'localnet') => JSON.stringify({ network, owner });

/** A signed package in a repository of its own. `files` are committed beside it, before it is signed. */
async function signed({ files = () => ({}), unrecorded = true, attest = {} } = {}) {
  const name = `@team/app-${count++}`;
  const source = {
    ...counterSource(),
    repository: `https://github.com/${name.slice(1)}`,
    unrecorded,
  };
  const built = await net.world.publish(source);
  const repository = net.github.find(source.repository);
  const tree = { ...under('move', built.snapshot.files), ...files(built) };
  const release = { ...built, snapshot: { ...built.snapshot, commit: repository.commit(tree) } };
  net.world.register(release, name);
  await net.world.attest(release, name, attest);
  const push = (more) => repository.commit({ ...tree, ...more });
  return { ...release, name, repository, push };
}

function copyOf(original, gitInfo = {}) {
  const name = `@stranger/app-${count++}`;
  const copy = net.world.copy(original);
  net.world.register(copy, name);
  net.world.copyProvenance(original.name, copy, name, gitInfo);
  return copy;
}

async function outcome({ id }, lookup = start(), options = {}) {
  const { report } = await lookup.check(id, options);
  return `${words(report)}: ${report.publisher?.status}`;
}

const [CONFIRMED, UNCONFIRMED] = ['verified: confirmed', 'verified: unconfirmed'];
const CONTRADICTED = 'failed publisher: contradicted';
const publishedToml = (id, chain = net.network.chainId) =>
  `[published.dev]\nchain-id = "${chain}"\npublished-at = "${id}"\n`;
const list = ({ name, snapshot }, changes) =>
  net.world.setGitInfo(name, 1, { ...snapshot, ...changes });
const failHost = (host, reply) =>
  net.serve(`127.0.0.1:${net.port}`, ({ url }) =>
    url.pathname.startsWith(`/${host}/`) ? reply : undefined,
  );

describe('a publisher is confirmed', () => {
  test('by the sender in the signed commit, with or without a listing', async () => {
    expect(await outcome(await signed({ unrecorded: false }))).toBe(CONFIRMED);
    expect(await outcome(await signed({ unrecorded: false, attest: { gitInfo: null } }))).toBe(
      CONFIRMED,
    );
  });

  test('by an ID that is committed after the release, once it is checked again', async () => {
    const [release, lookup] = [await signed(), start()];
    expect(await outcome(release, lookup)).toBe(UNCONFIRMED);
    release.push({ 'move/Published.toml': publishedToml(release.id) });
    expect(await outcome(release, lookup, { refresh: true })).toBe(CONFIRMED);
  });

  test('by the ID of another version', async () => {
    const first = await signed();
    const second = await net.world.upgrade(first, counterSource('counter', 2));
    await net.world.attest(second, first.name);
    net.github.find(first.repository.url);
    first.push({ 'move/Published.toml': publishedToml(first.id) });
    const { report } = await start().check(second.id);
    expect(report.publisher).toEqual({
      status: 'confirmed',
      detail: expect.stringContaining('the node lists as version 1'),
    });
  });

  test('by its ID although the signed commit names an earlier owner', async () => {
    const release = await signed({
      files: () => ({ 'move/mvr.config.json': config(addressOf('old')) }),
    });
    expect(await outcome(release)).toBe(CONTRADICTED);
    release.push({ 'move/Published.toml': publishedToml(release.id) });
    expect(await outcome(release)).toBe(CONFIRMED);
  });

  test('on a network whose chain the settings do not give', async () => {
    const release = await signed({
      files: ({ id }) => ({ 'move/Published.toml': publishedToml(id) }),
    });
    expect(await outcome(release, start({ network: { ...net.network, chainId: null } }))).toBe(
      CONFIRMED,
    );
  });

  test('in a repository that is too large to list', async () => {
    const docs = Object.fromEntries(Array.from({ length: 20 }, (_, n) => [`docs/${n}.md`, '']));
    const release = await signed({ unrecorded: false, files: () => docs });
    net.github.state.treeLimit = 10;
    expect(await outcome(release)).toBe(CONFIRMED);
  });
});

describe("a stranger's copy of signed code", () => {
  test.for([
    {},
    { path: 'nowhere' },
    { path: '../../stranger/app' },
    { repository: 'n/a', path: '' },
  ])('is red where the repository names its publisher, with the listing %j', async (gitInfo) => {
    const original = await signed({ unrecorded: false });
    expect(await outcome(copyOf(original, gitInfo))).toBe(CONTRADICTED);
    expect(await outcome(original)).toBe(CONFIRMED);
  });

  test('is not green where the repository names only the ID of the original', async () => {
    const original = await signed({
      files: ({ id }) => ({ 'move/Published.toml': publishedToml(id) }),
    });
    expect(await outcome(copyOf(original))).toBe(UNCONFIRMED);
  });

  test("gains nothing from the stranger's own package, vendored in the repository", async () => {
    const vendored = {
      'Move.toml': '',
      'sources/feed.move': '',
      'mvr.config.json': config(addressOf('stranger')),
    };
    const original = await signed({ files: () => under('vendor/feed', vendored) });
    expect(await outcome(copyOf(original, { path: 'vendor/feed' }))).toBe(UNCONFIRMED);
    list(original, { path: 'vendor/feed' });
    expect(await outcome(original)).toBe(UNCONFIRMED);
  });

  test('gains nothing from a mention, or from an entry for another chain', async () => {
    const original = await signed();
    const copy = copyOf(original);
    original.push({
      'move/Move.lock': `# Beware of ${copy.id}, by ${copy.publisher}\n`,
      'move/Published.toml': publishedToml(copy.id, '4c78adac'),
      'move/mvr.config.json': config(copy.publisher, 'testnet'),
    });
    expect(await outcome(copy)).toBe(UNCONFIRMED);
  });

  test("gains nothing from taking the repository's old name and pushing its history", async () => {
    const original = await signed();
    const copy = copyOf(original);
    const taken = net.github.takeName(original.repository.name);
    const files = under('move', original.snapshot.files);
    taken.commit(files, { hash: original.snapshot.commit });
    taken.commit({ ...files, 'move/Published.toml': publishedToml(copy.id) });
    expect((await start().check(copy.id)).report.publisher).toEqual({
      status: 'unconfirmed',
      detail: expect.stringContaining('belongs to another repository'),
    });
  });
});

describe('a listing that names another repository', () => {
  async function renamed(options = {}) {
    const release = await signed({ unrecorded: false, ...options });
    net.github.rename(release.repository.name, `new-team/app-${count}`);
    list(release, { repository: `https://github.com/new-team/app-${count}` });
    return release;
  }

  test('holds where it is the signing one, renamed', async () => {
    expect(await outcome(await renamed())).toBe(CONFIRMED);
  });

  test('fails where it is not', async () => {
    const release = await signed({ unrecorded: false });
    list(release, { repository: net.samples.verified.snapshot.repository });
    expect(await outcome(release)).toBe('failed source: undefined');
  });

  test('is no accusation while GitHub cannot say, and hides none', async () => {
    const [honest, false_] = [
      await renamed(),
      await renamed({ attest: { subject: 'other code' } }),
    ];
    net.github.state.remaining.anonymous = 0;
    expect(await outcome(honest)).toBe('unavailable rate-limited: undefined');
    expect(await outcome(false_)).toBe('failed bytecode: undefined');
  });
});

describe('GitHub', () => {
  test('hears nothing of a package whose signature is absent or does not hold', async () => {
    const { registered, unregistered, failedSignature, failedMalformed, failed, system } =
      net.samples;
    const samples = [registered, unregistered, failedSignature, failedMalformed, failed, system];
    await settled(
      start(),
      samples.map(({ id }) => id),
    );
    expect(net.github.state.calls).toEqual([]);
  });

  test('is asked once about a commit, and never told an ID', async () => {
    const [release, store] = [await signed({ unrecorded: false }), memoryStore()];
    await outcome(release, start({ store }));
    expect(net.github.callsTo(API)).toHaveLength(1);
    expect(JSON.stringify(net.github.state.calls)).not.toContain(release.id.slice(2));
    net.github.reset();
    expect(await outcome(release, start({ store }), { refresh: true })).toBe(CONFIRMED);
    expect(net.github.state.calls).toEqual([]);
  });

  test.for([
    [API, { status: 503 }],
    [API, { status: 451 }],
    [API, { body: '<html>' }],
    [RAW, { status: 500 }],
    [RAW, { status: 429 }],
    [RAW, { status: 403 }],
  ])(
    'makes a copy neither red nor green when %s answers %j',
    async ([host, reply], { onTestFinished }) => {
      onTestFinished(failHost(host, reply));
      expect(await outcome(net.samples.copied)).toBe(UNCONFIRMED);
    },
  );

  test('is left alone while it limits requests, and asked with a token where there is one', async () => {
    net.github.state.remaining.anonymous = 0;
    const lookup = start();
    expect(await outcome(net.samples.verified, lookup)).toBe(UNCONFIRMED);
    expect(await outcome(net.samples.verifiedUpgrade, lookup)).toBe(UNCONFIRMED);
    expect(net.github.state.calls).toHaveLength(1);
    const github = net.github.client(undefined, TOKEN);
    expect(await outcome(net.samples.verified, start({ github }))).toBe(CONFIRMED);
  });

  test('is asked again a minute after a fault', async () => {
    const [mend, lookup] = [failHost(API, { status: 503 }), start()];
    expect(await outcome(net.samples.verified, lookup)).toBe(UNCONFIRMED);
    mend();
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 61_000 });
    const [{ summary }] = await settled(lookup, [net.samples.verified.id]);
    expect(summary.publisher).toBe('confirmed');
  });
});

test("saved evidence gives the same publisher, as the file's word", async () => {
  const trust = parseTrust(net.trustedRoot, 'custom');
  for (const { id, publisherStatus } of [net.samples.verified, net.samples.copied]) {
    const saved = parseEvidenceFile(evidenceText(await start().evidence(id)));
    expect((await verify(saved, trust)).publisher).toEqual({
      status: publisherStatus,
      detail: expect.stringContaining("the evidence file's word"),
    });
    const elsewhere = { ...saved.signingRepository, repository: 'https://github.com/other/one' };
    for (const signingRepository of [undefined, elsewhere]) {
      const report = await verify({ ...saved, signingRepository }, trust);
      expect([report.verdict, report.publisher.status]).toEqual(['verified', 'unconfirmed']);
    }
  }
});

test('a release that is caught half written is checked again after a minute', async () => {
  const first = await signed({ unrecorded: false });
  const second = await net.world.upgrade(first, counterSource('counter', 2));
  net.world.setMetadata(first.name, { prov_tx: second.transaction });
  const lookup = start();
  expect(await outcome(second, lookup)).toBe('failed bytecode: undefined');
  await net.world.attest(second, first.name);
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 61_000 });
  const [{ summary }] = await settled(lookup, [second.id]);
  expect(summary).toMatchObject({ verdict: 'verified', publisher: 'confirmed' });
});
