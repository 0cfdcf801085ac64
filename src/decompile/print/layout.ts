/** Of what stands between two brackets. */
const MAX_WIDTH = 72;

export function indented(text: string): string {
  return `    ${text.includes('\n') ? text.replaceAll('\n', '\n    ') : text}`;
}

/** On one line if it is short, and else an item a line. */
export function list(open: string, items: string[], close: string): string {
  const line = items.join(', ');
  if (line.length <= MAX_WIDTH && !line.includes('\n')) {
    return open.endsWith('{') && line ? `${open} ${line} ${close}` : open + line + close;
  }
  return items.length === 1 && !open.endsWith('{')
    ? open + line + close
    : `${open}\n${indented(items.join(',\n'))},\n${close}`;
}

export function braced(lines: string[]): string {
  return lines.length === 0 ? '{}' : `{\n${lines.map(indented).join('\n')}\n}`;
}

export function tuple(items: string[]): string {
  return items.length === 1 ? items.join() : list('(', items, ')');
}
