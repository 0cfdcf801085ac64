import type { TransactionEvidence } from '../explain/evidence';
import { gather, type GatherOptions, type Gathering } from '../lookup/transaction/gather';
import { endpointOf } from '../storage/rebuild-marks';
import type { WorkerContext } from './context';

/** The one deadline of a transaction on any screen. What has not come by then shows as not read. */
const DEADLINE_MS = 45_000;

export type GatheringContext = Pick<WorkerContext, 'lookup' | 'blockLists' | 'rebuilds'>;

/** Starts to gather a transaction's evidence, with the person's block lists and rebuilds. */
export async function startGathering(
  context: GatheringContext,
  evidence: TransactionEvidence,
  options: Pick<GatherOptions, 'origin' | 'onChange'>,
): Promise<Gathering> {
  const [lookup, lists] = await Promise.all([
    context.lookup(evidence.network),
    context.blockLists(),
  ]);
  // Names are a help and no more, so storage that cannot be read gives none.
  async function rebuilt(packageId: string) {
    const kept = await context.rebuilds
      .get(endpointOf(lookup.network), packageId)
      .catch(() => null);
    return kept?.report.functions ?? [];
  }
  return gather(lookup, evidence, { ...options, lists, rebuilt, deadlineMs: DEADLINE_MS });
}
