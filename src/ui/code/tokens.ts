import { parse, type ParseOptions } from 'sugar-high/core';
import { KEYWORDS } from '../../decompile/print/identifiers';
import type { Callee } from '../../decompile/syntax';
import { PRIMITIVES } from '../../sui/values/move-type';

export interface Token {
  text: string;
  /** Null for plain text. */
  kind: 'keyword' | 'type' | 'value' | 'comment' | null;
  callee?: Callee;
}

const MOVE: ParseOptions = {
  keywords: new Set([...KEYWORDS, 'assert', 'entry', 'freeze', 'package', 'phantom']),
  typeKeywords: new Set([...PRIMITIVES, 'vector']),
  onCommentStart: (current, next) => current === '/' && next === '/',
  // A quote starts a label, never a string.
  onQuote: () => 1,
};

const LITERAL = /@0x[\da-f]+|[bx]"(?:[^"\\]|\\.)*"/y;
const PATH = /\w+::[\w`]+|(?<!fun )\w+(?=[<(])/y;

/** One line of decompiled text. No token of it spans lines. */
export function tokensOf(line: string, callees: ReadonlyMap<string, Callee>): Token[] {
  function onLiteral(_: string, at: number): number | undefined {
    LITERAL.lastIndex = PATH.lastIndex = at;
    const [path = ''] = PATH.exec(line) ?? [];
    return callees.has(path) ? path.length : LITERAL.exec(line)?.[0].length;
  }

  const tokens: Token[] = [];
  for (const { type, value: text } of parse(line, { ...MOVE, onLiteral }).lines[0]?.tokens ?? []) {
    const callee = type === 'string' ? callees.get(text) : undefined;
    const [kind, last] = [kindOf(type, text), tokens.at(-1)];
    if (callee) tokens.push({ text, kind: null, callee });
    else if (last && !last.callee && last.kind === kind) last.text += text;
    else tokens.push({ text, kind });
  }
  return tokens;
}

function kindOf(type: string, text: string): Token['kind'] {
  if (type === 'keyword' || type === 'comment') return type;
  if (type === 'class') return /^(\d|C_|DATA_)/.test(text) ? 'value' : 'type';
  return type === 'string' && text !== '`' ? 'value' : null;
}
