import type { Spend } from '../budget';
import type { Shapes } from '../operands';
import type { Block } from '../syntax';
import { countUses } from '../walk';
import { foldExpressions } from './conditionals';
import { dropReleases, foldCopies, ignoreUnread } from './copies';
import { threadJumps } from './jumps';
import { recoverPatterns } from './matches';

/** Undoes what the compiler added: temporaries, releases, and branches within expressions. */
export function tidy(lifted: Block[], shapes: Shapes, spend: Spend): Block[] {
  countUses(lifted);
  if (lifted.length === 1 && lifted[0]?.statements.length === 0) return lifted;
  lifted.forEach(dropReleases);
  countUses(lifted);
  for (const block of lifted) {
    foldCopies(block, spend);
    ignoreUnread(block);
  }
  lifted.forEach(dropReleases);

  const blocks = threadJumps(lifted);
  countUses(blocks);
  if (blocks.some(({ exit }) => exit?.kind === 'match')) {
    recoverPatterns(blocks, shapes);
    countUses(blocks);
  }
  foldExpressions(blocks, spend);
  return threadJumps(blocks);
}
