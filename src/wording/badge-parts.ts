import { inertText } from '../base/inert-text';
import { subjectWarnings } from '../explain/rules/subject-rules';
import type { Summary } from '../lookup/summary';
import { systemPackageTitle } from '../sui/ids';
import { knownPackage } from '../sui/known-packages';
import { gradeOf } from '../verify/grade';
import { verdictText } from '../verify/verdict-text';
import { t } from './page-text';
import { say } from './power/text';

/** A piece of a badge's text. A `label` is the verdict in words. */
export type Part = [
  kind: 'label' | 'name' | 'plain' | 'mark' | 'changed' | 'caution',
  text: string,
];

/** A summary as the worker sends it to a page. */
export type WordedSummary = Summary & {
  parts?: Part[];
  /** Those of the parts that a badge keeps in little room. */
  caution?: Part[];
};

/** Adds what a badge says of the package when it has room for all of it. */
export function worded(summary: Summary): WordedSummary {
  const { packageId, latestVersion, sourceMatch } = summary;
  const grade = gradeOf(summary.verdict, summary.publisher);
  const name = summary.name ?? (grade === 'system' && systemPackageTitle(packageId));
  const version = grade === 'system' ? null : summary.version;
  const signer = summary.repository?.replace(/^https:\/\/(github\.com\/)?/, '') ?? '';
  const parts: Part[] = [];
  // Bad news is spelled out; a name alone could read as a recommendation.
  if (!name || ['failed', 'unavailable', 'unconfirmed'].includes(grade))
    parts.push(['label', verdictText(`label_${grade}`)]);
  if (name) parts.push(['name', inertText(name)]);
  if (version) parts.push(['plain', t('version', { version })]);
  // Anyone can choose a name. The repository is what was signed.
  if (grade === 'verified') parts.push(['plain', t('from', { repository: inertText(signer) })]);
  const known = knownPackage(summary.originalId ?? packageId);
  if (known) parts.push(['mark', say('known_badge', { title: known.title })]);
  if (version && (latestVersion ?? 0) > version) parts.push(['mark', t('newer_mark')]);
  if (sourceMatch)
    parts.push(['mark', t(sourceMatch.origin === 'user' ? 'your_source_mark' : 'source_mark')]);
  if (sourceMatch?.otherDependencies) parts.push(['mark', t('other_dependencies_mark')]);
  if (summary.changes[0]) parts.push(['changed', t('changed_mark')]);
  const [list] = summary.listedBy ?? [];
  if (list) parts.push(['caution', say('listed_mark', { list })]);
  else if (subjectWarnings({ network: summary.network, packages: [summary], coins: [] })[0])
    parts.push(['caution', say('look_alike_mark')]);
  return { ...summary, parts, caution: parts.filter(([kind]) => kind === 'caution') };
}
