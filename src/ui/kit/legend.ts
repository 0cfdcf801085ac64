import type { Grade } from '../../verify/grade';

/** The verdicts in the order in which they are easiest to explain. */
export const LEGEND: readonly Exclude<Grade, 'pending'>[] = [
  'verified',
  'unconfirmed',
  'failed',
  'registered',
  'unregistered',
  'system',
  'unavailable',
];
