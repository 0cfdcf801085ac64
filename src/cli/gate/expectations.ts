import { InputError } from '../../base/errors';
import { isCommitHash, repositoryKey } from '../../provenance/repository';
import { normalizeId } from '../../sui/ids';
import type { Report } from '../../verify/report';
import type { Flags } from '../arguments';
import { EXIT, exitStatus } from '../exit-status';
import { printError } from '../output';

export const EXPECT_FLAGS = [
  'expect-repository',
  'expect-commit',
  'expect-package',
  'expect-publisher',
] as const satisfies (keyof Flags)[];

export interface Expectation {
  of: 'repository' | 'commit' | 'package' | 'publisher';
  /** In the one spelling that is compared. */
  expected: string;
}

export interface ExpectationResult extends Expectation {
  /** Null unless the package is verified: a signature for other code says nothing of this one. */
  found: string | null;
  met: boolean;
}

/** An unset shell variable must not make a gate that lets everything through. */
export function readExpectations(flags: Flags): Expectation[] {
  function read(
    of: 'repository' | 'commit' | 'package',
    form: string,
    normalize: (text: string) => string | null,
  ): Expectation[] {
    const text = flags[`expect-${of}`]?.trim();
    if (text === undefined) return [];
    const expected = normalize(text);
    if (expected === null) throw new InputError(`--expect-${of} needs ${form}, not "${text}".`);
    return [{ of, expected }];
  }
  return [
    ...read('repository', "OWNER/NAME or a repository's URL", (text) =>
      repositoryKey(/^[\w-]+\/[\w.-]+$/.test(text) ? `github.com/${text}` : text),
    ),
    // Anyone can make a commit that shares a short prefix with another.
    ...read('commit', 'a whole commit hash', (text) =>
      isCommitHash(text) ? text.toLowerCase() : null,
    ),
    ...read('package', 'a package ID', normalizeId),
    ...(flags['expect-publisher'] ? [{ of: 'publisher', expected: 'confirmed' } as const] : []),
  ];
}

export function compareExpectations(report: Report, wanted: Expectation[]): ExpectationResult[] {
  const actual = {
    repository: repositoryKey(report.attestation?.repository ?? ''),
    commit: report.attestation?.commit?.toLowerCase(),
    package: report.packageId,
    publisher: report.publisher?.status,
  };
  return wanted.map(({ of, expected }) => {
    const found = report.verdict === 'verified' ? (actual[of] ?? null) : null;
    return { of, expected, found, met: found === expected };
  });
}

/** The report's `expectations` field, which is there only where some were given. */
export function expectationsField(report: Report, wanted: Expectation[]): object {
  return wanted.length > 0 ? { expectations: compareExpectations(report, wanted) } : {};
}

/** Says each miss, and gives the exit status. A verdict other than `verified` keeps its own. */
export function gate(report: Report, wanted: Expectation[]): number {
  const misses = compareExpectations(report, wanted).filter(({ met }) => !met);
  for (const { of, expected, found } of misses) {
    const instead = found ?? `no verified provenance: the verdict is ${report.verdict}`;
    const why = of === 'publisher' && found ? ` ${report.publisher?.detail}` : '';
    printError(`Expected ${of} ${expected}, but found ${instead}.${why}`);
  }
  const status = exitStatus([report.verdict]);
  return status === EXIT.holds && misses.length > 0 ? EXIT.fails : status;
}
