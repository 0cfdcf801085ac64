import { tokenize, type Token } from './tokens';

export interface DeclaredFunction {
  name: string;
  line: number;
  parameters: string[];
}

export interface DeclaredModule {
  /** As written: a named address or a number. */
  address: string;
  name: string;
  functions: DeclaredFunction[];
}

/** The modules and functions that a Move file declares, with those that only tests compile. */
export function outline(source: string): DeclaredModule[] {
  const tokens = tokenize(source);
  const is = (at: number, text: string): boolean =>
    tokens[at]?.text === text && tokens[at].kind !== 'name';
  const nameAt = (at: number): string | undefined =>
    tokens[at]?.kind === 'sign' ? undefined : tokens[at]?.text;

  const modules: DeclaredModule[] = [];
  let block = '';
  let depth = 0;
  for (let at = 0; at < tokens.length; at++) {
    if (is(at, '{')) depth++;
    else if (is(at, '}')) depth--;
    else if (is(at, 'address') && depth === 0 && is(at + 2, '{')) block = nameAt(at + 1) ?? block;
    else if (is(at, 'module')) {
      const start = is(at + 1, '::') ? at + 2 : at + 1;
      const [address, name] = is(start + 1, '::')
        ? [nameAt(start), nameAt(start + 2)]
        : [block, nameAt(start)];
      if (address && name) modules.push({ address, name, functions: [] });
    } else if (is(at, 'fun') && (is(at + 2, '(') || is(at + 2, '<')) && !is(at - 1, 'use')) {
      const [name, line] = [nameAt(at + 1), tokens[at + 1]?.line];
      const parameters = parametersFrom(tokens, at + 2);
      if (name && line) modules.at(-1)?.functions.push({ name, line, parameters });
    }
  }
  return modules;
}

/** Inside the parentheses, only a parameter's name comes before a single colon. */
function parametersFrom(tokens: Token[], start: number): string[] {
  const names: string[] = [];
  let depth = 0;
  for (let at = start; ; at++) {
    const token = tokens[at];
    if (!token || (token.kind === 'word' && token.text === 'fun')) return names;
    if (token.text === '(') depth++;
    else if (token.text === ')' && --depth === 0) return names;
    else if (token.text === ':' && depth === 1) names.push(tokens[at - 1]?.text ?? '');
  }
}
