import { inertText } from '../base/inert-text';
import { inertJson } from '../base/json-text';
import { clearProgress } from './progress';

/** All text goes out through here, so that none from a stranger can drive the terminal. */
export function printLines(lines: string[]): void {
  clearProgress();
  process.stdout.write(`${lines.map((line) => inertText(line)).join('\n')}\n`);
}

export function printError(message: string): void {
  clearProgress();
  process.stderr.write(`sui-provenance: ${inertText(message)}\n`);
}

/** For people, where standard output is for a program. */
export function printNotes(lines: string[]): void {
  clearProgress();
  process.stderr.write(`${lines.map((line) => inertText(line)).join('\n')}\n`);
}

export function printJson(value: unknown): void {
  clearProgress();
  process.stdout.write(inertJson(value));
}

/** A heading and its lines, indented. Nothing where there are no lines. */
export function section(title: string, lines: string[]): string[] {
  return lines.length === 0 ? [] : ['', title, ...lines.map((line) => `  ${line}`)];
}

/** Label and value in two columns. Rows with no value are left out. */
export function table(rows: [label: string, value: string | null | undefined][]): string[] {
  const filled = rows.filter(([, value]) => value);
  const width = Math.max(0, ...filled.map(([label]) => label.length));
  return filled.map(([label, value]) => `${label.padEnd(width)}  ${value}`);
}
