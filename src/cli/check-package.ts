import { messageOf } from '../base/errors';
import { readAuthority } from '../lookup/authority/read-authority';
import type { AuthorityView } from '../lookup/authority/views';
import { screen, type Lists } from '../lookup/cautions/find-listed';
import { readDiff } from '../lookup/facts/diff';
import { readVersions } from '../lookup/facts/versions';
import type { VersionView } from '../lookup/facts/views';
import type { Lookup } from '../lookup/lookup';
import type { PackageRef } from '../lookup/views';
import type { DiffView } from '../sui/bytecode/diff-types';
import { knownPackage } from '../sui/known-packages';
import { evidenceText } from '../verify/evidence';
import type { Dependency, Report } from '../verify/report';
import type { Flags } from './arguments';
import { NO_COIN, readCoinFacts } from './coin-facts';
import { denyWarnings } from './exit-status';
import { authorityLines } from './facts/authority';
import { coinFactLines } from './facts/coin';
import { diffLines } from './facts/diff';
import { openingLines, remarkLines } from './facts/opening';
import { versionLines } from './facts/versions';
import { writeTextFile } from './files';
import { expectationsField, gate, type Expectation } from './gate/expectations';
import { printError, printJson, printLines, section } from './output';
import { reportLines, verdictText } from './report-lines';

/** Each is null where it does not apply, or could not be read: `problems` then says why. */
interface Facts {
  dependencies: Dependency[];
  versions: (VersionView & Pick<Dependency, 'verdict' | 'reason' | 'publisher'>)[] | null;
  authority: AuthorityView | null;
  /** From the version before this one. */
  changes: DiffView | null;
  problems: Record<string, string>;
}

/** A fact that cannot be read does not change the exit status. */
export async function checkPackage(
  lookup: Lookup,
  { packageId, name, type }: PackageRef & { type?: string | undefined },
  flags: Flags,
  lists: Lists,
  wanted: Expectation[],
): Promise<number> {
  const [{ report, checkedAt }, { coin, ...ofCoin }] = await Promise.all([
    lookup.check(packageId, { name }),
    type ? readCoinFacts(lookup, type) : NO_COIN,
  ]);
  const facts = await readFacts(lookup, report);
  if (ofCoin.problem) facts.problems.coin = ofCoin.problem;
  const subjects = { network: report.network, packages: [report], coins: ofCoin.coins };
  const { warnings: cautions, missingLists } = await screen(lists, subjects);
  const namesAsOf = report.verdict === 'unregistered' ? new Date(checkedAt).toISOString() : null;
  if (flags.json) {
    const wellKnown = knownPackage(report.originalId ?? packageId);
    printJson({
      ...report,
      ...facts,
      wellKnown,
      coin,
      cautions,
      missingBlockLists: missingLists,
      ...(namesAsOf && { namesAsOf }),
      ...expectationsField(report, wanted),
    });
  } else {
    const age = namesAsOf
      ? ['', `The registry's names were read at ${namesAsOf.slice(11, 19)} UTC.`]
      : [];
    // The first line stays the verdict, which scripts read.
    const lines = reportLines({ ...report, ...facts });
    const opening = [
      ...section('Look-alikes and block lists', remarkLines(cautions)),
      ...section(`The coin ${coin?.type}`, coin ? coinFactLines(coin) : []),
      ...section('At a glance', openingLines(report, facts.versions, facts.authority)),
    ];
    printLines([
      ...lines.toSpliced(lines.indexOf(''), 0, ...opening),
      ...factLines(facts, packageId),
      ...age,
    ]);
  }

  const path = flags['save-evidence'];
  if (path && report.version === null)
    printError(`No evidence could be gathered, so ${path} was not written.`);
  else if (path)
    await writeTextFile(path, evidenceText(await lookup.evidence(packageId, { name })));
  const status = gate(report, wanted);
  return flags['deny-warnings'] ? denyWarnings(status, cautions, missingLists) : status;
}

async function readFacts(lookup: Lookup, report: Report): Promise<Facts> {
  const { packageId, name, version, verdict } = report;
  const problems: Facts['problems'] = {};
  if (version === null)
    return { dependencies: [], versions: null, authority: null, changes: null, problems };

  const attempt = <Value>(what: string, work: Promise<Value>): Promise<Value | null> =>
    work.catch((error: unknown) => {
      problems[what] = messageOf(error);
      return null;
    });
  const lineage = readVersions(lookup, packageId).then((view) => view.versions);
  const withVerdict = async (row: VersionView): Promise<NonNullable<Facts['versions']>[number]> => {
    const own =
      row.packageId === packageId
        ? report
        : (await lookup.check(row.packageId, { name: name ?? undefined })).report;
    return { ...row, verdict: own.verdict, reason: own.reason, publisher: own.publisher?.status };
  };
  const sincePrevious = async (rows: VersionView[]): Promise<DiffView | null> => {
    const previous = rows.find((row) => row.version === version - 1);
    return previous && verdict !== 'system'
      ? readDiff(lookup, previous.packageId, packageId)
      : null;
  };

  const sincePreviousRead = attempt('changes', lineage.then(sincePrevious));
  // Public nodes allow few requests, and those that come last may get no turn: the oldest versions.
  const withVerdicts = async (rows: VersionView[]): Promise<Facts['versions']> => {
    await sincePreviousRead;
    return (await Promise.all(rows.toReversed().map(withVerdict))).reverse();
  };

  const [dependencies, versions, authority, changes] = await Promise.all([
    attempt('dependencies', lookup.dependencies(packageId)),
    attempt('versions', lineage.then(withVerdicts)),
    attempt('authority', readAuthority(lookup, packageId, name ?? undefined)),
    sincePreviousRead,
  ]);
  return {
    dependencies: dependencies ?? report.dependencies,
    versions,
    authority,
    changes,
    problems,
  };
}

function factLines({ versions, authority, changes, problems }: Facts, packageId: string): string[] {
  const verdicts = new Map(versions?.map((row) => [row.packageId, verdictText(row)]));
  const verdictOf = (id: string): string | null => verdicts.get(id) ?? null;
  return [
    ...section('Who can change it', authority ? authorityLines(authority) : []),
    ...section('Versions', versions ? versionLines({ versions }, packageId, verdictOf) : []),
    ...section('What changed', changes ? diffLines(changes) : []),
    ...section(
      'Could not be read',
      Object.entries(problems).map(([what, why]) => `${what}: ${why}`),
    ),
  ];
}
