import { base64Bytes } from '../../base/base64';
import { messageOf } from '../../base/errors';
import { isSystemPackage } from '../../sui/ids';
import { parseName } from '../../sui/names';
import { parsePackage, type MovePackage } from '../../sui/package';
import type { Evidence, LineageEntry } from '../evidence';
import { quoted, unavailable, type Outcome } from '../outcome';

/** The object and the name record are for the asked ID. */
export function checkRecord(evidence: Evidence): Outcome<MovePackage> {
  let stored: MovePackage;
  try {
    stored = parsePackage(base64Bytes(evidence.objectBcs));
  } catch (error) {
    return unavailable('inconsistent-data', messageOf(error));
  }
  const problem = disagreement(evidence, stored);
  if (problem) return unavailable('inconsistent-data', problem);
  const what = evidence.registry ? 'The object and the name record are' : 'The object is';
  return { value: stored, detail: `${what} for this ID.` };
}

function disagreement(
  { packageId, registry, lineage }: Evidence,
  stored: MovePackage,
): string | null {
  if (stored.id !== packageId) return `The node returned another package, ${stored.id}.`;
  // A system package keeps its ID from version to version.
  if (isSystemPackage(packageId)) return null;
  if (lineage.some((entry) => contradicts(entry, stored))) {
    return 'The list of versions disagrees with the package itself.';
  }
  if (!registry) return null;
  if (registry.package_address !== packageId) {
    return `The name record is for another package, ${registry.package_address}.`;
  }
  if (registry.version !== stored.version) {
    return `The name record is for version ${registry.version}, and this is version ${stored.version}.`;
  }
  if (!parseName(registry.name))
    return `The record's name, ${quoted(registry.name)}, is not valid.`;
  return null;
}

function contradicts(entry: LineageEntry, stored: MovePackage): boolean {
  if (entry.version !== stored.version) return entry.packageId === stored.id;
  const otherTransaction = entry.transaction !== null && entry.transaction !== stored.transaction;
  return entry.packageId !== stored.id || otherTransaction;
}
