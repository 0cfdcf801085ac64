import type { PublisherStatus, Verdict } from './report';

/** How a verdict is shown, worst first. Only `verified` is green. */
export const GRADES = [
  'failed',
  'unavailable',
  'pending',
  'unregistered',
  'registered',
  'unconfirmed',
  'verified',
  'system',
] as const;

export type Grade = (typeof GRADES)[number];

/** Anyone can publish signed code again, so a signature alone does not earn green. */
export function gradeOf(
  verdict: Verdict,
  publisher: PublisherStatus | null | undefined,
): Exclude<Grade, 'pending'> {
  return verdict === 'verified' && publisher !== 'confirmed' ? 'unconfirmed' : verdict;
}

export function verdictOfGrade(grade: Exclude<Grade, 'pending'>): Verdict {
  return grade === 'unconfirmed' ? 'verified' : grade;
}
