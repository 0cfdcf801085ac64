import type { Lookup } from '../../lookup/lookup';
import type { Report } from '../../verify/report';
import type { Sighting } from './observe';

export type Checker = Pick<Lookup, 'check' | 'evidence'>;

/** A fresh report on the latest version of a package; on the given one if that cannot be found. */
export async function latestReport(lookup: Checker, packageId: string): Promise<Report> {
  const { report } = await lookup.check(packageId, { refresh: true });
  if (report.version === report.latestVersion) return report;
  const evidence = await lookup.evidence(packageId).catch(() => null);
  const latest = evidence?.lineage.toSorted((a, b) => a.version - b.version).at(-1);
  if (!latest || latest.packageId === packageId) return report;
  const followed = await lookup.check(latest.packageId, { refresh: true });
  return followed.report.version === null ? report : followed.report;
}

export function sightingOf(report: Report): Sighting {
  return { ...report, repository: report.attestation?.repository ?? null };
}
