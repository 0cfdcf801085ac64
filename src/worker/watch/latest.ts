import type { Checked, Lookup } from '../../lookup/lookup';
import type { Report } from '../../verify/report';
import type { VersionCheck } from './observe';

export type Checker = Pick<Lookup, 'check' | 'evidence'>;

/** Checks the latest version of a package anew; the given one if the latest cannot be read. */
export async function checkLatest(lookup: Checker, packageId: string): Promise<Checked> {
  const given = await lookup.check(packageId, { refresh: true });
  if (given.report.version === given.report.latestVersion) return given;
  const evidence = await lookup.evidence(packageId).catch(() => null);
  const latest = evidence?.lineage.toSorted((a, b) => a.version - b.version).at(-1);
  if (!latest || latest.packageId === packageId) return given;
  const followed = await lookup.check(latest.packageId, { refresh: true });
  return followed.report.version === null ? given : followed;
}

export function versionCheckOf(report: Report): VersionCheck {
  return { ...report, repository: report.attestation?.repository ?? null };
}
