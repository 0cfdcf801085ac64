import type { DependencyChange } from './bytecode/diff-types';
import type { Linkage } from './package';

/** The dependencies that were added, dropped or moved to another version. */
export function diffLinkage(before: Linkage[], after: Linkage[]): DependencyChange[] {
  const [old, next] = [byOriginalId(before), byOriginalId(after)];
  return [...new Set([...old.keys(), ...next.keys()])]
    .sort()
    .map((originalId) => ({
      originalId,
      before: old.get(originalId) ?? null,
      after: next.get(originalId) ?? null,
    }))
    .filter(
      // A system package keeps its ID, and its version here only says what was live that day.
      (change) => change.before?.packageId !== change.after?.packageId,
    );
}

function byOriginalId(linkage: Linkage[]): Map<string, { packageId: string; version: number }> {
  return new Map(linkage.map(({ originalId, ...linked }) => [originalId, linked]));
}
