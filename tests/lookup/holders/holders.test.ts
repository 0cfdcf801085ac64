import { normalizeSuiAddress } from '@mysten/sui/utils';
import { describe, expect, test } from 'vitest';
import { authorityLines } from '../../../src/cli/facts/authority';
import { readAuthority } from '../../../src/lookup/authority/read-authority';
import { readVersions } from '../../../src/lookup/facts/versions';
import { controlLine } from '../../../src/wording/power/opening';
import { sendSigned, setAliases } from '../../localnet/chain/accounts';
import { addModule } from '../../localnet/chain/coins';
import { addressOf } from '../../localnet/chain/hashes';
import { UPGRADE_CAP } from '../../localnet/chain/records';
import { setSuinsName } from '../../localnet/chain/suins';
import { committee } from '../../support/committee';
import { roundTrips } from '../../support/round-trips';
import { describeShared, sharedJson } from '../../support/shared';
import { useLocalnet } from '../facts/fresh-lookup';

const { net, lookup, samples, world } = await useLocalnet();
const authorityOf = ({ id }) => readAuthority(lookup(), id);
const lineOf = async (release) => controlLine(await authorityOf(release)).text;
const fresh = () => world.copy(samples.caps.owned);
let seed = 1;

function heldBy(address: string) {
  const release = fresh();
  world.moveCap(release, { AddressOwner: normalizeSuiAddress(address) });
  return release;
}

async function heldByCommittee(weights = [1, 1, 1], threshold = 2) {
  const { address, signature } = await committee(weights, threshold, (seed += 3));
  sendSigned(world, address, [signature]);
  return { ...heldBy(address), address };
}

const QUORUM = '0xae627358027f3b53865d2403ecf5573c91d543a387d653764b650b8f85a2235c';
const QUORUM_SOURCE = `public struct QuorumUpgradeCap has key, store {
  id: UID, upgrade_cap: sui::package::UpgradeCap, required_votes: u64,
  voters: sui::vec_set::VecSet<address>, voter_caps: sui::vec_set::VecSet<ID> }
public struct Decoy has key { id: UID, cap: address, of: address, version: u64, policy: u8 }`;
const quorums = {
  real: await addModule(world, 'quorum_upgrade_policy', QUORUM_SOURCE, QUORUM),
  copy: await addModule(world, 'quorum_upgrade_policy', QUORUM_SOURCE),
};

const quorumOf = (packageId: string, upgrade_cap) => ({
  type: `${packageId}::quorum_upgrade_policy::QuorumUpgradeCap`,
  value: {
    ...{ upgrade_cap, required_votes: 2, voter_caps: { contents: [] } },
    voters: { contents: ['a', 'b', 'c'].map(addressOf) },
  },
  owner: 'shared' as const,
});

function wrap(release, write: (draft, cap) => unknown) {
  const cap = world.chain.live(release.capId).move.json();
  const wrapping = world.execute(
    (tx) => tx.object(release.capId),
    (draft) => void [draft.remove(release.capId, 'wrapped'), write(draft, cap)],
  );
  return { ...release, wrapping };
}

describe('a cap at an address', () => {
  test('shows its committee, and its SuiNS name as a label', async () => {
    const release = await heldByCommittee();
    setSuinsName(world.chain, release.address, 'harbour.sui');
    expect(await authorityOf(release)).toMatchObject({
      immutable: false,
      holder: { name: 'harbour.sui', signer: { scheme: 'multisig', members: 3, fewestSigners: 2 } },
    });
    expect(await lineOf(release)).toBe('It can be upgraded by 2 of 3 signers.');
  });

  test('of which one member outweighs the threshold says so', async () => {
    expect(await lineOf(await heldByCommittee([3, 1, 1], 3))).toContain('one signer alone');
  });

  test('that has never signed is unknown, even with a stranger signature on its transaction', async () => {
    const address = addressOf('silent');
    sendSigned(world, address, [(await committee([1, 1], 2)).signature]);
    expect((await authorityOf(heldBy(address))).holder.signer).toEqual({ scheme: 'unknown' });
  });

  test("is read from the cap's own last transaction where the node has no index", async () => {
    const { address, signature } = await committee([1, 1], 2, 101);
    const release = fresh();
    world.chain.transactions.get(world.moveCap(release, { AddressOwner: address })).signatures = [
      signature,
    ];
    expect((await authorityOf(release)).holder.signer).toMatchObject({ members: 2 });
  });

  test('is found behind short pages', async () => {
    const release = await heldByCommittee();
    net.faults.add('short-pages', { size: 1 });
    expect((await authorityOf(release)).holder.signer).toMatchObject({ fewestSigners: 2 });
  });

  test('with an alias is not said to need its committee', async () => {
    const [kept, dropped] = [await heldByCommittee(), await heldByCommittee()];
    setAliases(world, kept.address, [kept.address, addressOf('deputy')]);
    setAliases(world, dropped.address, [addressOf('deputy'), addressOf('other')]);
    expect(await lineOf(kept)).toContain('2 of 3 signers, or by one alias address alone');
    expect(await lineOf(dropped)).toBe('It can be upgraded by any one of 2 alias addresses alone.');
  });

  test.each([
    ['SentSignatures', 'signer'],
    ['AccountObjects', 'aliases'],
    ['SuinsNames', 'name'],
  ])('says why %s failed, and hides no other fact', async (operation, part) => {
    const release = await heldByCommittee();
    setSuinsName(world.chain, release.address, 'harbour.sui');
    net.faults.add('server-error', { operation });
    const view = await authorityOf(release);
    const whole = { signer: { scheme: 'multisig' }, aliases: { others: [] }, name: 'harbour.sui' };
    const lost = { signer: { scheme: 'unknown' }, aliases: null, name: null };
    expect(view.holder).toMatchObject({ ...whole, [part]: lost[part] });
    expect(view.holder.problems).toEqual({ [part]: expect.stringContaining('503') });
    expect(authorityLines(view).join()).toContain('503');
    expect(controlLine(view).text.includes('alias')).toBe(part === 'aliases');
  });

  test.each(['0x0', '0x2', '0xdead', samples.verified.id])(
    '%s is out of reach',
    async (address) => {
      const view = await authorityOf(heldBy(address));
      expect(view).toMatchObject({ immutable: true, holder: { kind: 'address', keyless: true } });
      expect(authorityLines(view).join()).not.toContain('can upgrade');
    },
  );

  test("that is an object's ID is ruled by that object's package", async () => {
    expect(await authorityOf(heldBy(samples.objects.vault))).toMatchObject({
      immutable: false,
      holder: { wrapper: { objectId: samples.objects.vault, packageId: samples.verified.id } },
    });
  });
});

describe('a wrapped cap', () => {
  test("lends its quorum's rules to no cap that is merely sent there", async () => {
    let quorum;
    wrap(fresh(), (draft, cap) => (quorum = draft.create(quorumOf(QUORUM, cap))));
    expect(await lineOf(heldBy(quorum))).toContain('whoever the code of package');
  });

  test('names its wrapper and the package that rules it', async () => {
    const { holder } = await authorityOf(samples.caps.wrapped);
    expect(holder.wrapper).toMatchObject({
      ...{
        type: `${samples.verified.id}::vault::Timelock`,
        packageId: samples.verified.id,
        rule: null,
      },
    });
  });

  test('is explained by its full type, and never by its name', async () => {
    const [real, copy] = [quorums.real, quorums.copy].map((id) =>
      wrap(fresh(), (draft, cap) => draft.create(quorumOf(id, cap))),
    );
    expect(await lineOf(real)).toBe('It can be upgraded by a vote of 2 of 3 voters.');
    expect(await lineOf(copy)).toMatch(/^It can be upgraded by whoever the code of package 0x/);
  });

  test("is not looked for in a decoy that has its bytes, or in another package's quorum", async () => {
    const release = wrap(fresh(), (draft, cap) => {
      const value = { cap: cap.id, of: cap.package, version: 1, policy: 192 };
      draft.create({ type: `${QUORUM}::quorum_upgrade_policy::Decoy`, value, owner: 'shared' });
      draft.create(
        quorumOf(QUORUM, { ...cap, id: addressOf('cap'), package: samples.verified.id }),
      );
    });
    expect(await authorityOf(release)).toMatchObject({
      policy: null,
      holder: { kind: 'wrapped', wrapper: null },
    });
  });

  test('that was never on its own is found in what the release wrote', async () => {
    let id;
    world.execute(
      (tx) => tx.publish(samples.caps.owned.dump),
      (draft) => {
        id = draft.addPackage(samples.caps.owned.dump);
        draft.create(quorumOf(QUORUM, { id: draft.newId(), package: id, version: 1, policy: 128 }));
      },
    );
    expect(await authorityOf({ id })).toMatchObject({
      policy: 'additive',
      holder: { kind: 'wrapped', transaction: null, wrapper: { rule: { kind: 'quorum' } } },
    });
  });

  test("in a dynamic field's value is ruled by the field's parent", async () => {
    const { vault } = samples.objects;
    const release = wrap(fresh(), (draft, value) =>
      draft.setField(vault, { type: 'u64', value: 1 }, { type: UPGRADE_CAP, value }),
    );
    expect((await authorityOf(release)).holder.wrapper).toMatchObject({ objectId: vault });
  });

  test('stays wrapped, and says why, where its wrapper cannot be read', async () => {
    net.faults.add('server-error', { operation: 'Wrappers' });
    expect((await authorityOf(samples.caps.wrapped)).holder).toMatchObject({
      ...{ kind: 'wrapped', wrapper: null, problem: expect.stringContaining('503') },
    });
  });
});

test('the facts of a checked package take at most three round trips', async () => {
  const { caps, otherVersion } = samples;
  const releases = [await heldByCommittee(), otherVersion, caps.wrapped, caps.objectOwned];
  for (const { id } of [...releases, caps.destroyed, caps.destroyedAtPublish]) {
    const checked = lookup();
    await checked.check(id);
    const both = () => Promise.all([readAuthority(checked, id), readVersions(checked, id)]);
    expect(await roundTrips(checked.graphql, both)).toBeOneOf([2, 3]);
  }
});

describeShared("the registry's own admin", () => {
  test('reads as three signers of eight', async () => {
    const { sender, signatures } = sharedJson('data/signatures.json').mainnet[1];
    sendSigned(world, sender, signatures);
    expect(await lineOf(heldBy(sender))).toBe('It can be upgraded by as few as 3 of 8 signers.');
  });
});
