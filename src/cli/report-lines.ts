import wording from '../../locales/en/verdict.json';
import { systemPackageTitle } from '../sui/ids';
import { gradeOf, GRADES } from '../verify/grade';
import type {
  CheckResult,
  CodeProof,
  Dependency,
  Publisher,
  PublisherStatus,
  Report,
} from '../verify/report';
import { section, table } from './output';

const MARKS: Record<CheckResult['outcome'], string> = {
  passed: 'ok',
  failed: 'FAILED',
  absent: 'none',
  unknown: 'unknown',
  skipped: 'not run',
};

interface Judged extends Pick<Dependency, 'verdict' | 'reason'> {
  publisher?: Publisher | PublisherStatus | null | undefined;
}

/** Plain "verified" is for a confirmed publisher alone. */
export function verdictText({ verdict, reason, publisher }: Judged): string {
  if (verdict === null) return 'not looked up';
  if (reason) return `${verdict} (${reason})`;
  const status = typeof publisher === 'object' ? publisher?.status : publisher;
  return gradeOf(verdict, status) === 'unconfirmed' ? 'signed, publisher unconfirmed' : verdict;
}

export function codeText({ status, detail }: CodeProof, offline = false): string {
  if (status === 'proved') return 'proved from its ID';
  const source = offline ? 'file' : 'node';
  return `${status === 'refuted' ? 'refuted' : `the ${source}'s word`}. ${detail}`;
}

export function titleOf({
  name,
  packageId,
  version,
}: Pick<Report, 'name' | 'packageId' | 'version'>): string {
  const title = name ?? systemPackageTitle(packageId);
  return title ? `${packageId}  ${title}${name && version ? ` v${version}` : ''}` : packageId;
}

function sentence({ verdict, reason, attestation, publisher }: Report): string {
  const sentences: Record<string, string> = wording;
  const text =
    sentences[(reason ?? gradeOf(verdict, publisher?.status)).replaceAll('-', '_')] ?? '';
  return text.replace('{repository}', () => attestation?.repository ?? '');
}

export function reportLines(report: Report, offline = false): string[] {
  const { verdict, version, latestVersion, attestation, publisher, checks, dependencies } = report;
  const ran = checks.some((check) => check.outcome !== 'skipped');
  const failed = dependencies.filter((dependency) => dependency.verdict === 'failed');
  const notes = [
    !ran && report.detail,
    verdict === 'verified' &&
      'That shows who vouched for the code, not that the code is free of harm.',
    report.fromHistory && "The provenance is from an earlier state of the registry's record.",
    attestation &&
      report.trustedRoot === 'custom' &&
      "A custom root was used, not Sigstore's public one.",
    version &&
      latestVersion &&
      latestVersion > version &&
      `A newer version exists: v${latestVersion}.`,
    ...failed.map((dependency) => `A dependency failed its check: ${titleOf(dependency)}`),
  ];
  return [
    `${verdictText(report)}: ${sentence(report)}`,
    ...notes.filter((note) => typeof note === 'string'),
    '',
    ...table([
      ['Package', report.packageId],
      ['Name', report.name ?? systemPackageTitle(report.packageId)],
      ['Version', version?.toString()],
      ['Network', report.network],
      ['Code', report.code && codeText(report.code, offline)],
      ['Publisher', publisher && `${publisher.status}. ${publisher.detail}`],
    ]),
    ...section('Checks', ran ? checks.map(checkLine) : []),
    ...section(
      publisher ? 'Attestation' : 'Attestation (not shown to cover this package)',
      attestationLines(report),
    ),
    ...section(
      `Dependencies: ${tally(dependencies)}`,
      table(dependencies.map((row) => [verdictText(row), titleOf(row)])),
    ),
  ];
}

function checkLine({ id, outcome, detail }: CheckResult): string {
  return `${MARKS[outcome].padEnd(8)}${id.padEnd(12)} ${detail ?? ''}`.trimEnd();
}

function attestationLines({ attestation }: Report): string[] {
  if (!attestation) return [];
  const { logEntry } = attestation;
  return table([
    ['Repository', attestation.repository],
    ['Commit', attestation.commit],
    ['Ref', attestation.ref],
    ['Workflow', attestation.workflow],
    ['Run', attestation.run],
    ['Signer', attestation.signer],
    ['Signed at', attestation.signedAt],
    ['Log entry', logEntry.url ?? `${logEntry.index} in ${logEntry.log}`],
  ]);
}

function tally(dependencies: Dependency[]): string {
  const grades = dependencies.map(
    ({ verdict, publisher }) => verdict && gradeOf(verdict, publisher),
  );
  return [...GRADES, null]
    .map((grade) => [grades.filter((each) => each === grade).length, grade ?? 'not looked up'])
    .filter(([count]) => count !== 0)
    .map((pair) => pair.join(' '))
    .join(', ');
}
