import { failureOf } from '../../base/errors';
import { joinChunks } from '../../provenance/chunks';
import { parseParameterFile, type ParameterFile } from '../../provenance/parameters/parameter-file';
import { isSystemPackage } from '../../sui/ids';
import type { MovePackage } from '../../sui/package';
import { claimOf } from '../../verify/checks/claim';
import type { Evidence } from '../../verify/evidence';
import type { Lookup } from '../lookup';
import type { ModulesView } from './views';

export interface ClaimedNames {
  state: ModulesView['parameterNames'];
  file: ParameterFile | null;
}

/** Names come from the registry, whose index can take long to load. Types need not wait for it. */
const PATIENCE_MS = 5000;

const NONE: ClaimedNames = { state: 'none', file: null };
const UNAVAILABLE: ClaimedNames = { state: 'unavailable', file: null };

export async function readClaimedNames(
  lookup: Lookup,
  stored: MovePackage,
  name?: string,
): Promise<ClaimedNames> {
  if (isSystemPackage(stored.id)) return NONE;
  const names = lookup.evidence(stored.id, { name }).then(
    (evidence) => claimedNames(evidence, stored),
    (error: unknown) => failureOf(error) && UNAVAILABLE,
  );
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise<ClaimedNames>((resolve) => {
    timer = setTimeout(resolve, PATIENCE_MS, UNAVAILABLE);
  });
  return Promise.race([names, late]).finally(() => clearTimeout(timer));
}

/** One map serves all versions, so its names count only for the version that it claims. */
export function claimedNames(evidence: Evidence, stored: MovePackage): ClaimedNames {
  const claim = claimOf(evidence);
  if (!claim?.parametersPrefix || claim.transaction !== stored.transaction) return NONE;
  const { metadata, parametersPrefix } = claim;
  if (!Object.keys(metadata).some((key) => key.startsWith(parametersPrefix))) return NONE;
  const joined = joinChunks(metadata, parametersPrefix);
  const file = 'text' in joined ? parseParameterFile(joined.text) : null;
  return { state: file ? 'claimed' : 'unreadable', file };
}
