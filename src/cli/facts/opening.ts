import type { Remark } from '../../explain/rules/rule';
import type { AuthorityView } from '../../lookup/authority/views';
import type { VersionView } from '../../lookup/facts/views';
import { knownPackage } from '../../sui/known-packages';
import type { Report } from '../../verify/report';
import { adviceLines, codeLine, controlLine, historyLines } from '../../wording/power/opening';
import { say } from '../../wording/power/text';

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

/** Each warning with its code, and with the way to the real one or to the list. */
export function remarkLines(warnings: Remark[]): string[] {
  return warnings.flatMap(({ detail, code, real, homepage }) => {
    const source = real ? say('look_alike_real', real) : homepage;
    return [`! ${detail} (${code})`, ...(source ? [`  ${source}`] : [])];
  });
}
