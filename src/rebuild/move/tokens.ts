export interface Token {
  /** `name` is an identifier in backticks, which is never a keyword. Strings give no token. */
  kind: 'word' | 'name' | 'sign';
  text: string;
  line: number;
}

/** Splits Move source where its compiler does, so that a comment or string hides nothing more. */
export function tokenize(source: string): Token[] {
  const next = /(\w+)|`(\w+)`|\/\/[^\n]*|\/\*|"|(::|\S)/g;
  const tokens: Token[] = [];
  let line = 1;
  let lineEnd = source.indexOf('\n');
  for (let match = next.exec(source); match; match = next.exec(source)) {
    for (; lineEnd !== -1 && lineEnd < match.index; line++) {
      lineEnd = source.indexOf('\n', lineEnd + 1);
    }
    const [whole, word, name, sign] = match;
    if (word) tokens.push({ kind: 'word', text: word, line });
    else if (name) tokens.push({ kind: 'name', text: name, line });
    else if (sign) tokens.push({ kind: 'sign', text: sign, line });
    else if (whole === '/*') next.lastIndex = commentEnd(source, next.lastIndex);
    else if (whole === '"') next.lastIndex = stringEnd(source, next.lastIndex);
  }
  return tokens;
}

/** Block comments nest. */
function commentEnd(source: string, from: number): number {
  const edge = /\/\*|\*\//g;
  edge.lastIndex = from;
  for (let depth = 1; depth > 0;) {
    const match = edge.exec(source);
    if (!match) return source.length;
    depth += match[0] === '/*' ? 1 : -1;
  }
  return edge.lastIndex;
}

function stringEnd(source: string, from: number): number {
  let at = from;
  while (at < source.length && source[at] !== '"') at += source[at] === '\\' ? 2 : 1;
  return Math.min(at + 1, source.length);
}
