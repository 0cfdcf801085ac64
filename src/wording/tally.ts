import { GRADES, type Grade } from '../verify/grade';
import { t } from './packages-text';
import { commaList } from './phrases';

/** "1 failed, 2 verified", worst first. */
export function tally(grades: (Grade | null)[]): string {
  const counts: Partial<Record<Grade, number>> = {};
  for (const grade of grades) if (grade) counts[grade] = (counts[grade] ?? 0) + 1;
  return commaList(tallyParts(counts).map((part) => part.replaceAll(' ', '\u00a0')));
}

/** Worst first, and last what is still being checked. */
export function tallyParts(counts: Partial<Record<Grade, number>>): string[] {
  return [...GRADES.filter((it) => it !== 'pending'), 'pending' as const].flatMap((grade) => {
    const count = counts[grade];
    return count ? t(`tally_${grade}`, { count }) : [];
  });
}
