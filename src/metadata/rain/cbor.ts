import { Tokenizer, Type } from 'cborg';
import { InputError, messageOf } from '../../base/errors';
import { hexText } from '../../base/hex';
import { checkDepth, type Budget } from '../decoder';

export type Cbor =
  | { kind: 'scalar'; value: unknown }
  | { kind: 'array'; items: Cbor[] }
  | { kind: 'map'; entries: [Cbor, Cbor][] }
  | { kind: 'tag'; tag: string; item: Cbor };

/**
 * Reads a CBOR sequence from cborg's tokens, since its own decoder has no bound on depth and
 * refuses unknown tags. Throws an `InputError` whose message is a clause.
 */
export function readCborSequence(bytes: Uint8Array, budget: Budget): Cbor[] {
  const tokens = new Tokenizer(bytes, {
    allowBigInt: true,
    allowIndefinite: true,
    allowUndefined: true,
  });

  function nextToken(): ReturnType<Tokenizer['next']> {
    if (tokens.done()) throw new InputError('it is cut short');
    try {
      return tokens.next();
    } catch (error) {
      const cause = messageOf(error).replace(/^CBOR decode error: /, '');
      throw new InputError(/^not enough data/.test(cause) ? 'it is cut short' : cause);
    }
  }

  function list(count: number, depth: number): Cbor[] {
    const items: Cbor[] = [];
    while (items.length < count) {
      const token = nextToken();
      if (count === Infinity && token.type === Type.break) break;
      items.push(read(token, depth));
    }
    return items;
  }

  function read({ type, value }: ReturnType<Tokenizer['next']>, depth: number): Cbor {
    checkDepth(depth);
    budget.spendValues(1);
    if (type === Type.break) throw new InputError('it has a stray break');
    if (type === Type.tag) {
      return { kind: 'tag', tag: String(value), item: read(nextToken(), depth + 1) };
    }
    if (type === Type.array) return { kind: 'array', items: list(Number(value), depth + 1) };
    if (type !== Type.map) return { kind: 'scalar', value };
    const flat = list(Number(value) * 2, depth + 1);
    if (flat.length % 2 === 1) throw new InputError('a key has no value');
    const pair = (key: Cbor, at: number): [Cbor, Cbor][] => {
      const item = flat[at + 1];
      return at % 2 === 0 && item ? [[key, item]] : [];
    };
    return { kind: 'map', entries: flat.flatMap(pair) };
  }

  const items: Cbor[] = [];
  while (!tokens.done()) items.push(read(nextToken(), 1));
  return items;
}

/** The diagnostic notation of RFC 8949. */
export function cborText(item: Cbor): string {
  switch (item.kind) {
    case 'array':
      return `[${item.items.map(cborText).join(', ')}]`;
    case 'map':
      return `{${item.entries.map((entry) => entry.map(cborText).join(': ')).join(', ')}}`;
    case 'tag':
      return `${item.tag}(${cborText(item.item)})`;
    case 'scalar':
      if (item.value instanceof Uint8Array) return `h'${hexText(item.value)}'`;
      return typeof item.value === 'string' ? JSON.stringify(item.value) : String(item.value);
  }
}
