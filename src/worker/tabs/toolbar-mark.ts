import { explain } from '../../explain/explain';
import type { Mark } from '../../explain/explanation';
import { announcementOf } from '../../explain/review';
import { checkOfAnswer, statusOfAnswer } from '../../lookup/package-status';
import type { Answer } from '../../lookup/summary';
import type { TabView } from '../../protocol/tab';
import { GRADES, type Grade } from '../../verify/grade';
import { gradeOfStatus } from '../../verify/transaction-verdict';
import { t } from '../../wording/page-text';
import { tallyParts } from '../../wording/tally';
import type { SubjectFacts } from './page-subject';

type Counts = Partial<Record<Grade, number>>;

/** What the toolbar says of a tab. It is not called verified while any verdict is pending or old. */
export function markOf(
  view: TabView,
  facts: SubjectFacts,
  answerOf: (target: string) => Answer,
): [mark: Mark, title: string] {
  // Any ID that has no answer could be a package, and so could any part of an unread subject.
  const counts: Counts = {
    unavailable: view.unchecked + view.overLimit + Number(facts.kind === 'unread'),
    pending: Number(facts.kind === 'reading'),
  };
  const ofSubject = facts.kind === 'transaction' ? [] : facts.ids;
  for (const answer of [...new Set([...view.targets, ...ofSubject])].map(answerOf)) {
    if (answer.state === 'not-package') continue;
    const grade = gradeOfStatus(statusOfAnswer(answer));
    counts[grade] = (counts[grade] ?? 0) + 1;
  }
  const worst = GRADES.find((grade) => counts[grade]) ?? null;
  const tally = tallyParts(counts).join(', ');
  if (facts.kind !== 'transaction') return [worst, worst ? t('toolbar', { tally }) : t('brand')];
  // A transaction has one answer everywhere. What else its page shows can only turn that red.
  const checks = Object.fromEntries(facts.ids.map((id) => [id, checkOfAnswer(answerOf(id))]));
  const { review } = explain(facts.evidence, { ...facts.inquiry, checks });
  const title = t('toolbar_transaction', { answer: announcementOf(review) });
  return [
    worst === 'failed' ? worst : (review.mark ?? review.grade),
    worst ? t('toolbar_also', { title, tally }) : title,
  ];
}
