import type { LineageEntry } from './evidence';

/** Whether the versions run from 1 with no gap, and this package is among them. */
export function isWholeLineage(lineage: LineageEntry[], packageId: string): boolean {
  const versions = lineage.map(({ version }) => version).sort((a, b) => a - b);
  return (
    versions.every((version, index) => version === index + 1) &&
    lineage.some((entry) => entry.packageId === packageId)
  );
}

export function idOfVersion(lineage: LineageEntry[], version: number): string | null {
  return lineage.find((entry) => entry.version === version)?.packageId ?? null;
}
