import type { DiffLine } from './diff-code';

/** Unchanged lines that are kept on each side of a change. */
const CONTEXT = 3;

export interface Hunk {
  lines: DiffLine[];
  /** Unchanged, and far from any change. */
  isFolded: boolean;
}

export function hasChanges(lines: DiffLine[]): boolean {
  return lines.some(({ mark }) => mark !== ' ');
}

/** The first line is always kept, since it says which function this is. */
export function inHunks(lines: DiffLine[]): Hunk[] {
  const hunks: Hunk[] = [];
  lines.forEach((line, at) => {
    const isFolded =
      at > 0 && !hasChanges(lines.slice(Math.max(0, at - CONTEXT), at + CONTEXT + 1));
    const last = hunks.at(-1);
    if (last?.isFolded === isFolded) last.lines.push(line);
    else hunks.push({ lines: [line], isFolded });
  });
  return hunks.map((hunk) => ({ ...hunk, isFolded: hunk.isFolded && hunk.lines.length > CONTEXT }));
}
