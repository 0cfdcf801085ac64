import { Transaction } from '@mysten/sui/transactions';
import type { Chain } from './chain';
import type { Draft, NewObject } from './draft';
import type { Release } from './packages';
import { UPGRADE_CAP } from './records';

const POLICIES = {
  additive: { policy: 128, target: '0x2::package::only_additive_upgrades' },
  dependencies: { policy: 192, target: '0x2::package::only_dep_upgrades' },
};

/** What a holder can do with an UpgradeCap. Each gives the digest of its transaction. */
export function capActions(chain: Chain) {
  function call(release: Release, target: string, write: (draft: Draft) => void, generic = false) {
    const tx = new Transaction();
    const typeArguments = generic ? [UPGRADE_CAP] : [];
    tx.moveCall({ target, typeArguments, arguments: [tx.object(release.capId)] });
    return chain.execute(tx, release.publisher, write);
  }

  return {
    /** `to` is `{ AddressOwner }`, `{ ObjectOwner }`, `{ Immutable: true }` or `'shared'`. */
    moveCap(release: Release, to: NewObject['owner']): string {
      const write = (draft: Draft) => draft.update(release.capId, { owner: to });
      if (to === 'shared') return call(release, '0x2::transfer::public_share_object', write, true);
      if (to.Immutable) return call(release, '0x2::transfer::public_freeze_object', write, true);
      const tx = new Transaction();
      const recipient = to.AddressOwner ?? to.ObjectOwner ?? to.ConsensusAddressOwner.owner;
      tx.transferObjects([release.capId], recipient);
      return chain.execute(tx, release.publisher, write);
    },

    restrictCap(release: Release, to: keyof typeof POLICIES): string {
      const { policy, target } = POLICIES[to];
      return call(release, target, (draft) => draft.update(release.capId, { value: { policy } }));
    },

    destroyCap: (release: Release) =>
      call(release, '0x2::package::make_immutable', (d) => d.remove(release.capId, 'deleted')),

    /** Locks the cap inside a new `Timelock` of the given release of the vault package. */
    wrapCap(release: Release, vault: Release): string {
      const tx = new Transaction();
      const value = { cap: chain.live(release.capId).move!.json(), delay_ms: 86_400_000 };
      tx.moveCall({
        target: `${vault.id}::vault::lock`,
        arguments: [tx.object(release.capId), tx.pure.u64(value.delay_ms)],
      });
      return chain.execute(tx, release.publisher, (draft) => {
        draft.remove(release.capId, 'wrapped');
        draft.create({ type: `${vault.id}::vault::Timelock`, value, owner: 'shared' });
      });
    },
  };
}
