import type { Verdict } from '../../verify/report';

/** The verdicts in the order in which they are easiest to explain. */
export const LEGEND: readonly Verdict[] = [
  'verified',
  'failed',
  'registered',
  'unregistered',
  'system',
  'unavailable',
];
