import type { VersionsView } from '../../lookup/facts/views';

/** One line a version, newest first. `verdictOf` gives the words for a package ID, where known. */
export function versionLines(
  { versions }: VersionsView,
  askedId: string,
  verdictOf: (packageId: string) => string | null = () => null,
): string[] {
  const width = String(versions.at(-1)?.version ?? '').length;
  // A system package has one ID for all its versions, and it means the newest.
  const asked = versions.findLast(({ packageId }) => packageId === askedId);
  return versions.toReversed().map((entry) => {
    const { packageId, version, publishedAt } = entry;
    const date =
      publishedAt === null ? 'no date' : new Date(publishedAt).toISOString().slice(0, 10);
    const label = `${entry === asked ? '>' : ' '} v${String(version).padEnd(width)}`;
    return [label, date.padEnd(10), packageId, verdictOf(packageId) ?? ''].join('  ').trimEnd();
  });
}
