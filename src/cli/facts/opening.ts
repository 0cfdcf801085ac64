import type { AuthorityView } from '../../lookup/authority/views';
import type { Caution } from '../../lookup/cautions/cautions';
import type { VersionView } from '../../lookup/facts/views';
import { knownPackage } from '../../sui/known-packages';
import type { Report } from '../../verify/report';
import { cautionText } from '../../wording/power/caution-text';
import { adviceLines, codeLine, controlLine, historyLines } from '../../wording/power/opening';
import { say } from '../../wording/power/text';
import { section } from '../output';

/** The cause is printed once, under "Could not be read". */
const UNREAD = { problem: '' };

export function openingLines(
  report: Report,
  versions: VersionView[] | null,
  authority: AuthorityView | null,
): string[] {
  if (report.version === null || report.verdict === 'system') return [];
  const known = knownPackage(report.originalId ?? '');
  const lines = [
    ...historyLines(report.packageId, versions ? { versions } : UNREAD, Date.now()),
    controlLine(authority ?? UNREAD),
    codeLine(report.code ?? UNREAD),
  ];
  const source = known && say('known_source', { repository: ownerFile(known) });
  return [
    ...(known ? [`${say('known', { title: known.title })} ${source}`] : []),
    ...lines.map(({ text }) => text),
    ...adviceLines(report, authority ?? UNREAD),
  ];
}

export function ownerFile({ repository, path }: { repository: string; path: string }): string {
  return `${repository}, ${path}`;
}

export function cautionSection(cautions: Caution[]): string[] {
  const lines = cautions.flatMap((caution) => [
    `! ${cautionText(caution, Date.now())} (${caution.code})`,
    `  ${caution.code === 'look-alike' ? say('look_alike_real', caution.real) : caution.homepage}`,
  ]);
  return section('Look-alikes and block lists', lines);
}

/** As an entry of a transaction's `warnings`. */
export function asWarning(caution: Caution): Caution & { command: null; detail: string } {
  return { ...caution, command: null, detail: cautionText(caution, Date.now()) };
}
