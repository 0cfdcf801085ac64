import { LIMITS } from '../../base/limits';
import { normalizeId } from '../ids';
import { parseName } from '../names';
import { isIdentifier, PRIMITIVES, type MoveType } from './move-type';

/** A type as it is written, before its names mean anything. `&` and `&mut` are heads too. */
export interface TypeSyntax {
  head: string;
  parts: TypeSyntax[];
}

/** Splits `&mut a::B<C, vector<D>>` at its brackets. Null for anything else, or too deep. */
export function parseTypeSyntax(text: string): TypeSyntax | null {
  const tokens = text.match(/&\s*mut\b|[&<>,]|[^\s&<>,]+/g) ?? [];
  let at = 0;
  const accept = (token: string): boolean => tokens[at] === token && ++at > 0;

  const read = (depth: number): TypeSyntax | null => {
    const head = tokens[at++];
    if (head === undefined || '<>,'.includes(head) || depth > LIMITS.nesting) return null;
    if (head.startsWith('&')) {
      const target = read(depth + 1);
      return target && { head: head === '&' ? '&' : '&mut', parts: [target] };
    }
    const parts: TypeSyntax[] = [];
    if (!accept('<')) return { head, parts };
    do {
      const part = read(depth + 1);
      if (!part) return null;
      parts.push(part);
    } while (accept(',') && tokens[at] !== '>');
    return accept('>') ? { head, parts } : null;
  };

  const syntax = read(1);
  return at === tokens.length ? syntax : null;
}

/** Reads a type argument such as `0x2::coin::Coin<@org/app::m::T>`; else null. */
export function parseTypeTag(text: string): MoveType | null {
  const syntax = parseTypeSyntax(text);
  return syntax && resolve(syntax);
}

/** A package as a transaction names it: a full ID or a canonical MVR name; else null. */
export function parseTarget(text: string): string | null {
  // The SDK takes IDs without `0x`.
  const id = normalizeId(text) ?? normalizeId(`0x${text}`);
  if (id !== null) return id;
  const parsed = parseName(text);
  return parsed && (parsed.version === null ? parsed.name : `${parsed.name}/${parsed.version}`);
}

function resolve({ head, parts }: TypeSyntax): MoveType | null {
  const typeArguments = parts.map(resolve);
  if (!typeArguments.every((type) => type !== null)) return null;
  const [element] = typeArguments;
  if (head === 'vector') return element && parts.length === 1 ? { kind: 'vector', element } : null;
  const primitive = PRIMITIVES.find((kind) => kind === head);
  if (primitive) return element ? null : { kind: primitive };

  const [address = '', module = '', name = '', ...rest] = head.split('::');
  const target = parseTarget(address);
  if (target === null || !isIdentifier(module) || !isIdentifier(name) || rest.length > 0)
    return null;
  return { kind: 'datatype', package: target, module, name, typeArguments };
}
