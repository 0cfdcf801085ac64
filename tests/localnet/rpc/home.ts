import { addressOf, digestOf } from '../chain/hashes';
import type { View } from '../chain/view';
import type { World } from '../world';
import { onePage } from './objects';

const DAY = 86_400_000;
const EPOCH = 30;
const VALIDATORS = ['Anchor', 'Breakwater', 'Capstan', 'Drift'].map((name) => ({
  name: `${name} Validator`,
  suiAddress: addressOf(name),
  imageUrl: '',
  projectUrl: '',
  stakingPoolSuiBalance: '25000000000000000',
  votingPower: '2500',
  gasPrice: '750',
  nextEpochGasPrice: '750',
  commissionRate: '200',
}));

/** The figures on the explorer's home page. They are scenery, but for the featured packages. */
export function homeMethods(view: View, world: World) {
  const today = Math.floor(Date.now() / DAY) * DAY;
  const days = Array.from({ length: EPOCH + 1 }, (_, epoch) => ({
    epoch,
    start: today - (EPOCH - epoch) * DAY,
    activity: 40 + epoch * 3 + ((epoch * 7) % 11),
  }));
  const addresses = days.map(({ epoch, start, activity }) => ({
    epoch,
    checkpoint: epoch,
    timestampMs: start,
    cumulativeAddresses: activity * 4,
    cumulativeActiveAddresses: activity * 2,
    dailyActiveAddresses: activity,
  }));
  const epochs = days.map(({ epoch, start, activity }) => ({
    epoch: String(epoch),
    epochStartTimestamp: String(start),
    epochTotalTransactions: String(activity),
    firstCheckpointId: String(epoch),
    endOfEpochInfo: null,
  }));
  const checkpoint = (n = view.checkpoint) => ({
    epoch: String(EPOCH),
    sequenceNumber: String(n),
    digest: digestOf('Checkpoint', Buffer.from(String(n))),
    timestampMs: String(view.chain.timeAt(Number(n))),
    transactions: [],
  });

  return {
    'rpc.discover': () => ({ info: { version: '1.60.0' } }),
    suix_getReferenceGasPrice: () => '750',
    sui_getLatestCheckpointSequenceNumber: () => String(view.checkpoint),
    sui_getCheckpoint: checkpoint,
    sui_getCheckpoints: () => onePage([checkpoint()]),
    suix_getLatestAddressMetrics: () => addresses.at(-1),
    suix_getAllEpochAddressMetrics: () => addresses,
    suix_getCurrentEpoch: () => epochs.at(-1),
    suix_getEpochMetrics: () => onePage(epochs.toReversed()),
    suix_getEpochs: () => onePage(epochs.toReversed()),
    suix_getValidatorsApy: () => ({ epoch: String(EPOCH), apys: [] }),
    suix_getLatestSuiSystemState: () => ({
      epoch: String(EPOCH),
      epochStartTimestampMs: String(today),
      epochDurationMs: String(DAY),
      referenceGasPrice: '750',
      totalStake: '100000000000000000',
      activeValidators: VALIDATORS,
      atRiskValidators: [],
    }),
    suix_getNetworkMetrics: () => ({
      currentTps: 1,
      tps30Days: 12,
      currentCheckpoint: String(view.checkpoint),
      currentEpoch: String(EPOCH),
      totalAddresses: '552',
      totalObjects: String(view.chain.objects.size),
      totalPackages: String(view.chain.lineages.size),
    }),
    suix_getMoveCallMetrics() {
      const rank = world.featured.map(([id, module, name], place) => [
        { package: id, module, function: name },
        String(Math.round(900 / (place + 1))),
      ]);
      return { rank3Days: rank, rank7Days: rank, rank30Days: rank };
    },
  };
}
