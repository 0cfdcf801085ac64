import { bcs } from '@mysten/sui/bcs';
import { existsSync } from 'node:fs';
import { CORPUS, corpusFiles } from '../../support/corpus';
import { counterSource } from '../build/sources';
import { addressOf, base64, digestOf } from '../chain/hashes';
import { ACCOUNT } from '../chain/objects';
import { GAS_COIN, SUI } from '../chain/records';
import { replayEvidence } from '../chain/replay';
import { setSuinsName } from '../chain/suins';
import { predictFor } from '../graphql/simulation';
import type { World } from '../world';
import type { Samples } from './samples';

/** One button of the sample dapp. */
export interface SampleRequest {
  name: string;
  label: string;
  about: string;
  /** Base64. */
  transaction: string;
  account: string;
}

const [FRIEND, THIEF] = ['friend', 'thief'].map(addressOf);
const FILLED_ORDER = 'D2YQEZ6D3SfUZ2bVGpMbrzGPoZAbrLYwy5m249aHwqL1';

/** Unsigned transactions, each with the node's prediction for it. */
export async function addSampleRequests(world: World, samples: Samples): Promise<SampleRequest[]> {
  const tide = `${samples.registered.id}::tide::TIDE`;
  const { coin, nft } = samples.objects;
  const pool = world.addObject({
    type: `${samples.verifiedInHistory.id}::pool::Pool<${SUI},${tide}>`,
    value: { reserve_a: '90000000000000', reserve_b: '306000000000', fee_bps: 30 },
    owner: 'shared',
  });
  const guestbook = await world.publish(counterSource('guestbook'));
  const upgrade = await world.unsignedUpgrade(guestbook, counterSource('guestbook', 7));
  setSuinsName(world.chain, FRIEND, 'marina.sui');

  function asked(bytes: Uint8Array, write) {
    predictFor(world.chain, bytes, { write });
    return { transaction: base64(bytes), account: bcs.TransactionData.parse(bytes).V1.sender };
  }
  const newCoin = (type: string, balance: string, to: string) => ({
    type,
    value: { balance },
    owner: { AddressOwner: to },
  });

  const payment = asked(
    world.unsigned((tx) => tx.transferObjects([tx.splitCoins(tx.gas, [7e9])], FRIEND)),
    (draft) => {
      draft.credit(draft.gasId, -7_000_000_000n);
      draft.create(newCoin(GAS_COIN, '7000000000', FRIEND));
    },
  );
  const swap = asked(
    world.unsigned((tx) => {
      const call = (name: string, ...given) =>
        tx.moveCall({
          target: `${samples.verifiedUpgrade.id}::pool::${name}`,
          typeArguments: [SUI, tide],
          arguments: [tx.object(pool), ...given],
        });
      call('deposit', tx.splitCoins(tx.gas, [5e9]));
      tx.transferObjects([call('swap', tx.pure.u64(5e9), tx.pure.u64(16_500_000))], ACCOUNT);
    }),
    (draft) => {
      draft.credit(draft.gasId, -5_000_000_000n);
      draft.update(pool, { value: { reserve_a: '90005000000000', reserve_b: '305983052000' } });
      draft.create(newCoin(`0x2::coin::Coin<${tide}>`, '16948000', ACCOUNT));
    },
  );
  const drain = asked(
    world.unsigned((tx) => tx.transferObjects([tx.gas, coin, nft], THIEF)),
    (draft) => {
      for (const id of [draft.gasId, coin, nft])
        draft.update(id, { owner: { AddressOwner: THIEF } });
    },
  );
  return [
    { name: 'payment', label: 'Pay a friend', about: 'It sends 7 SUI to marina.sui.', ...payment },
    {
      name: 'swap',
      label: 'Swap SUI for TIDE',
      about: 'It calls a package with signed provenance.',
      ...swap,
    },
    {
      name: 'drain',
      label: 'Claim a free airdrop',
      about: 'This one lies: it empties the wallet.',
      ...drain,
    },
    {
      name: 'upgrade',
      label: 'Upgrade a package',
      about: 'It replaces the code of a package that the account owns.',
      ...asked(upgrade, (draft) => draft.update(guestbook.capId, { value: { version: 2 } })),
    },
    ...realOrder(world),
  ];
}

/** Only where the real transactions are kept beside the checkout. */
function realOrder({ chain }: World): SampleRequest[] {
  const isWanted = ({ transaction }) =>
    digestOf('TransactionData', Buffer.from(transaction, 'base64')) === FILLED_ORDER;
  const files = existsSync(CORPUS) ? corpusFiles() : [];
  const evidence = files.map((file) => JSON.parse(file)).find(isWanted);
  if (!evidence) return [];
  replayEvidence(chain, evidence);
  const { transaction } = evidence;
  return [
    {
      name: 'real',
      label: 'Replay a real DeepBook order',
      about: "It is from mainnet, with its real result. DeepBook's code is not on this network.",
      transaction,
      account: bcs.TransactionData.fromBase64(transaction).V1.sender,
    },
  ];
}
