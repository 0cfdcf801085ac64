import { isName } from '../sui/transaction/targets';
import type { Chain } from './chain/chain';
import type { Mentions } from './explanation';
import type { Inquiry } from './inquiry';
import { isHome } from './ledger/leaving';
import type { Ledger } from './ledger/ledger';
import type { Effects } from './outcome/effects';
import { checkOf, originalIdIn } from './packages/package-lines';
import type { UsedPackages } from './packages/used-packages';

interface Parts {
  ledger: Ledger;
  used: UsedPackages;
  effects: Effects | null;
}

export function findMentions(chain: Chain, inquiry: Inquiry, parts: Parts): Mentions {
  const { ledger, used, effects } = parts;
  const { network, coins: labels = {} } = chain.evidence;
  const { signer, gasOwner } = ledger.parties;
  const written = new Map(used.packages.map(({ target, name }) => [target, name]));
  const ids = [...new Set([...written.keys(), ...used.dependencies])].filter((it) => !isName(it));
  const changed = [
    ...(effects?.balanceChanges ?? []),
    ...(effects?.heldChanges.flatMap((it) => it.funds) ?? []),
  ];
  const coinTypes = [...ledger.holdings, ...changed].flatMap(({ coinType }) => coinType ?? []);
  // A type argument is known to be a coin only once it has a coin's metadata.
  const types = new Set([...coinTypes, ...Object.keys(labels)]);
  const addresses = ledger.entries.flatMap(({ fate, asset }) => [
    fate.kind === 'sent' ? fate.to : fate.kind === 'staked' ? fate.validator : null,
    asset.from,
  ]);
  const spent = ledger.entries.filter(
    (it) => it.asset.isCoin && ledger.isOwn(it.asset) && !isHome(ledger, it),
  );
  return {
    network,
    packages: ids.map((packageId) => ({
      packageId,
      originalId: originalIdIn(chain, inquiry, packageId),
      name: written.get(packageId) ?? checkOf(inquiry, packageId).name,
    })),
    // A type that still has a registry name for its package may turn out to be the real coin.
    coins: [...types]
      .filter((type) => !isName(type))
      .map((type) => ({ type, label: labels[type] })),
    items: [...new Set(ledger.holdings.flatMap((it) => (!it.isInput && it.objectId) || []))],
    addresses: [...new Set([...addresses, gasOwner])].flatMap((it) => (it !== signer && it) || []),
    spent: [...new Set(spent.flatMap(({ asset }) => asset.coinType ?? []))].filter(
      (it) => !isName(it),
    ),
  };
}
