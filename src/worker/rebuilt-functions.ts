import type { Lookup } from '../lookup/lookup';
import type { RebuiltFunctions } from '../lookup/transaction/called-functions';
import { endpointOf, type RebuildMarks } from '../storage/rebuild-marks';

/** Names are a help and no more, so storage that cannot be read gives none. */
export function rebuiltFunctions(rebuilds: RebuildMarks, { network }: Lookup): RebuiltFunctions {
  return async (packageId) => {
    const kept = await rebuilds.get(endpointOf(network), packageId).catch(() => null);
    return kept?.report.functions ?? [];
  };
}
