import type { Source } from './sources';

const SIGNATURE = /\bfun\s+(\w+)\s*(?:<[^(]*>)?\(([^)]*)\)\s*(?::\s*([^{;]+?))?\s*[{;]/g;
const FILLER = { name: '', type: '' };

/** `prov_params` with the publishing action's quirks: each line break and `mut x` is a filler. */
export function extractParameters({ modules }: Source) {
  const entries = Object.values(modules).map((text) => [
    /module\s+(\w+::\w+)/.exec(text)![1],
    [...text.matchAll(SIGNATURE)].map(([, name, list, returned]) => ({
      name,
      params: splitParameters(list).map(parameter),
      return: returned ?? null,
    })),
  ]);
  return Object.fromEntries(entries);
}

function splitParameters(list: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const character of list) {
    depth += Number(character === '<') - Number(character === '>');
    if (depth === 0 && ',\n'.includes(character)) parts.push('');
    else parts[parts.length - 1] += character;
  }
  return parts.at(-1)!.trim() === '' ? parts.slice(0, -1) : parts;
}

function parameter(text: string) {
  const match = /^(\w+)\s*:\s*(.+)$/.exec(text.trim());
  return match ? { name: match[1], type: match[2] } : FILLER;
}
