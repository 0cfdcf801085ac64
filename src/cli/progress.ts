import { inertText } from '../base/inert-text';

const ERASE_LINE = '\r\x1b[K';

let isShown = false;

/** One line on standard error, which the next replaces. A pipe or a log gets none. */
export function showProgress(text: string): void {
  const { isTTY, columns } = process.stderr;
  if (!isTTY || process.env.TERM === 'dumb') return;
  // A line that wraps cannot be erased.
  process.stderr.write(ERASE_LINE + inertText(text).slice(0, (columns || 80) - 1));
  isShown = true;
}

export function clearProgress(): void {
  if (isShown) process.stderr.write(ERASE_LINE);
  isShown = false;
}
